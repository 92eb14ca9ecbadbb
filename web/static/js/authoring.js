// A draft's pages: Java editors, previews that follow the typing, and a warning before unsaved text is left.
import { createEditor } from './editor.js';
import { replaceContent } from './enhance.js';
import './shape-examples.js';

const PREVIEW_DELAY_MILLIS = 200;

function preview(field) {
  const textarea = field.querySelector('textarea');
  const pane = document.getElementById(field.dataset.previewInto);
  // Another text that this one's meaning depends on.
  const beside = document.getElementById(field.dataset.previewBeside);
  let timer;
  let latest;

  function explain(message) {
    pane.replaceChildren(Object.assign(document.createElement('p'), { className: 'notice warn', textContent: message }));
  }

  async function refresh() {
    latest?.abort();
    const { signal } = (latest = new AbortController());
    try {
      const response = await fetch(field.dataset.preview, {
        method: 'POST',
        body: new URLSearchParams({ text: textarea.value, beside: beside?.value ?? '' }),
        headers: { 'X-CSRF-Token': textarea.form.elements._csrf.value },
        signal,
      });
      if (response.ok) replaceContent(pane, await response.text());
      else explain(`No preview. ${(await response.json()).detail} Your text is kept: press Save to go on.`);
    } catch {
      if (!signal.aborted) explain('No preview: the server cannot be reached. Keep this page open, and your text stays.');
    }
  }

  [textarea, beside].forEach((text) => text?.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, PREVIEW_DELAY_MILLIS);
  }));
}

function guard(form) {
  const state = form.querySelector('[data-save-state]');
  const isUnsaved = () => [...form.querySelectorAll('textarea')].some((text) => text.value !== text.defaultValue);
  let sending = false;

  form.addEventListener('change', () => state && (state.textContent = isUnsaved() ? 'Unsaved changes' : ''));
  form.addEventListener('input', () => form.dispatchEvent(new Event('change')));
  window.addEventListener('submit', (event) => (sending = event.target === form && !event.defaultPrevented));
  window.addEventListener('beforeunload', (event) => {
    if (!sending && isUnsaved()) event.preventDefault();
    sending = false;
  });
  form.addEventListener('keydown', (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === 's') {
      event.preventDefault();
      form.requestSubmit();
    }
  });
}

/** One box ticks a whole group, and a click with Shift ticks all since the last. */
function ticking(group) {
  const boxes = [...group.querySelectorAll('input[form="ticked"]')];
  let last = 0;
  group.querySelector('[data-tick-all]')?.addEventListener('change', ({ target }) => boxes.forEach((box) => (box.checked = target.checked)));
  boxes.forEach((box, at) => box.addEventListener('click', ({ shiftKey }) => {
    if (shiftKey) boxes.slice(Math.min(last, at), Math.max(last, at) + 1).forEach((other) => (other.checked = box.checked));
    last = at;
  }));
}

document.querySelectorAll('tr.group').forEach(ticking);
document.querySelectorAll('.field:has(> .mistake) > input').forEach((input) => input.setAttribute('aria-invalid', 'true'));
document.querySelector('[aria-invalid]')?.focus();
document.querySelectorAll('[data-preview]').forEach(preview);
document.querySelectorAll('form[data-guarded]').forEach(guard);
document.querySelectorAll('textarea[data-java]').forEach(async (textarea) => {
  const editor = await createEditor(textarea);
  // An editor that was made out of sight has not measured its lines.
  textarea.closest('details')?.addEventListener('toggle', () => editor.refresh());
  editor.on('change', () => textarea.form.dispatchEvent(new Event('change')));
});
