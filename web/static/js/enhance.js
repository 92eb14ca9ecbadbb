// Brings server-rendered HTML to life, both when a page loads and when a part of it is replaced.
import { watch } from './live.js';
import { loadScript, loadStyle } from './libraries.js';

const TIME = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric', month: 'short', year: 'numeric', hour: '2-digit', minute: '2-digit', timeZoneName: 'short',
});

// A box that scrolls must be reachable by keyboard, but one that does not should not be a tab stop.
const scrollers = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth || target.scrollHeight > target.clientHeight + 2) target.tabIndex = 0;
    else target.removeAttribute('tabindex');
  }
});

async function setFormulas(formulas) {
  await Promise.all([loadScript('katex/dist/katex.min.js'), loadStyle('katex/dist/katex.min.css')]);
  for (const formula of formulas) {
    try {
      const displayMode = formula.classList.contains('display');
      const typeset = document.createElement('span');
      window.katex.render(formula.textContent, typeset, { displayMode, strict: 'ignore', maxSize: 20 });
      formula.replaceChildren(typeset);
    } catch (error) {
      formula.title = error.message;
      formula.classList.add('faulty');
    }
    formula.dataset.set = '';
  }
}

export function enhance(part) {
  const all = (selector) => [...part.querySelectorAll(selector)];
  all('[data-needs-script]').forEach((element) => (element.hidden = false));
  all('time[data-local]').forEach((time) => (time.textContent = TIME.format(new Date(time.dateTime))));
  all('.table, .scrolls, .math.display').forEach((box) => scrollers.observe(box));
  all('[data-live]').forEach((element) => watch(element, (html) => replaceContent(element, html)));
  const formulas = all('.math:not([data-set])');
  if (formulas.length > 0) setFormulas(formulas);
}

/**
 * Swaps in new HTML, keeping by id what the reader had opened, scrolled or focused. Screen readers are told
 * the text marked data-announce. Fires "replaced".
 */
export function replaceContent(element, html) {
  const before = [...element.querySelectorAll('[id]')].map((old) => ({
    id: old.id, open: old.open, left: old.scrollLeft, top: old.scrollTop, focused: old === document.activeElement,
  }));
  element.querySelectorAll('.table, .scrolls, .math.display').forEach((box) => scrollers.unobserve(box));
  element.innerHTML = html;
  enhance(element);
  for (const { id, open, left, top, focused } of before) {
    const successor = document.getElementById(id);
    if (successor instanceof HTMLDetailsElement) successor.open = open;
    successor?.scrollTo(left, top);
    if (focused) successor?.focus({ preventScroll: true });
  }
  const news = element.querySelector('[data-announce]')?.textContent;
  const announcer = document.getElementById('announcer');
  if (news && news !== announcer.textContent) announcer.textContent = news;
  element.dispatchEvent(new Event('replaced', { bubbles: true }));
}
