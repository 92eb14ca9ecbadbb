// Switches the editor between a whole program and a function. What leaves the editor goes on a shelf, which is kept as a
// draft is, and comes back with its style.
import { Draft } from './draft.js';
import { getFiles, setFiles, tabs } from './solution.js';

const form = document.getElementById('solution');
const buttons = [...document.querySelectorAll('#style-switch button')];
const starters = Object.fromEntries(buttons.map(({ dataset }) => [dataset.style, dataset.starter]));
const stored = new Draft(`${form.dataset.draft} shelf`, form.dataset.draftKey);
const COMMENTS_AND_LITERALS = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
let shown = document.querySelector('#style-switch [aria-pressed="true"]').dataset.style;
// The shelf, for as long as the browser refuses to store it.
let unstored = null;

// As the judge decides it. Code that is neither yet keeps the style that is shown.
function styleOf(files) {
  const code = files.map(({ text }) => text.replace(COMMENTS_AND_LITERALS, ' ')).join('\n');
  if (/\bvoid\s+main\s*\(/.test(code)) return 'program';
  return /\bclass\s+Solution\b/.test(code) ? 'function' : shown;
}

function show(style) {
  shown = style;
  buttons.forEach((button) => button.setAttribute('aria-pressed', button.dataset.style === style));
  document.getElementById('start-over').dataset.starter = starters[style];
}

const isWorthKeeping = (files) => files.some(({ text }) => text.trim() !== '' && !Object.values(starters).includes(text));

// Editing can turn one style into the other, so the shelf may hold several of a style. They come back in turn.
function switchTo(style) {
  if (style === shown) return;
  const shelf = unstored ?? JSON.parse(stored.read() ?? '[]');
  const files = getFiles();
  const at = shelf.findIndex((item) => item.style === style);
  const next = at < 0 ? [{ name: style === 'function' ? 'Solution.java' : '', text: starters[style] }] : shelf.splice(at, 1)[0].files;
  const keeps = isWorthKeeping(files);
  if (keeps && !shelf.some((item) => JSON.stringify(item.files) === JSON.stringify(files))) shelf.push({ style: shown, files });
  unstored = stored.write(JSON.stringify(shelf)) ? null : shelf;
  show(style);
  setFiles(next);
  if (keeps) {
    document.getElementById('editor-status').textContent = unstored ? 'Your other code is kept until you leave this page' : 'Your other code is kept';
  }
}

buttons.forEach((button) => button.addEventListener('click', () => switchTo(button.dataset.style)));
for (const type of ['change', 'replaced']) tabs.addEventListener(type, () => show(styleOf(getFiles())));
show(styleOf(getFiles()));
document.getElementById('style-switch').hidden = false;
