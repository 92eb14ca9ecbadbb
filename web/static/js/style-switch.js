// Switches the editor between a whole program and a function. What leaves the editor goes on a shelf, which is kept as a
// draft is, and comes back with its style.
import { Draft } from './draft.js';
import { styleOf } from './java-outline.js';
import { getFiles, setFiles, tabs } from './solution.js';

const form = document.getElementById('solution');
const buttons = [...document.querySelectorAll('#style-switch button')];
const starters = Object.fromEntries(buttons.map(({ dataset }) => [dataset.style, dataset.starter]));
const stored = new Draft(`${form.dataset.draft} shelf`, form.dataset.draftKey);
let shown = document.querySelector('#style-switch [aria-pressed="true"]').dataset.style;
// The shelf, for as long as the browser refuses to store it.
let unstored = null;

function show(style) {
  shown = style;
  buttons.forEach((button) => button.setAttribute('aria-pressed', button.dataset.style === style));
  document.getElementById('start-over').dataset.starter = starters[style];
}

const isWorthKeeping = (files) => files.some(({ text }) => text.trim() !== '' && !Object.values(starters).includes(text));

const readShelf = () => unstored ?? JSON.parse(stored.read() ?? '[]');
const same = (some, others) => JSON.stringify(some) === JSON.stringify(others);

/** Shelves the files that have left the editor, and takes off the shelf those that are in it now. */
function exchange(style, files) {
  const present = getFiles();
  const shelf = readShelf().filter((item) => !same(item.files, files) && !same(item.files, present));
  if (isWorthKeeping(files)) shelf.push({ style, files });
  unstored = stored.write(JSON.stringify(shelf)) ? null : shelf;
}

// Editing can turn one style into the other, so the shelf may hold several of a style. They come back in turn.
function switchTo(style) {
  if (style === shown) return;
  const [formerStyle, files] = [shown, getFiles()];
  const starter = [{ name: style === 'function' ? 'Solution.java' : '', text: starters[style] }];
  show(style);
  setFiles(readShelf().find((item) => item.style === style)?.files ?? starter);
  exchange(formerStyle, files);
  if (isWorthKeeping(files)) {
    document.getElementById('editor-status').textContent = unstored ? 'Your other code is kept until you leave this page' : 'Your other code is kept';
  }
}

/** Code that is neither yet keeps the style that is shown. */
const follow = () => show(styleOf(getFiles()) ?? shown);

buttons.forEach((button) => button.addEventListener('click', () => switchTo(button.dataset.style)));
tabs.addEventListener('change', follow);
// Undo and an upload can change the style too, and the switch then brings back what they took away.
tabs.addEventListener('replaced', ({ detail: former }) => {
  const formerStyle = styleOf(former);
  if (formerStyle && formerStyle !== shown) exchange(formerStyle, former);
});
follow();
document.getElementById('style-switch').hidden = false;
