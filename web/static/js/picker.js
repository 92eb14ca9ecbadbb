// The assignment form's picker: searches the problems that may be assigned, previews one, and puts it in a row.
import { replaceContent } from './enhance.js';

const PREVIEW_DELAY_MILLIS = 200;

const picker = document.getElementById('picker');
const search = picker.querySelector('input');
const pane = picker.querySelector('.picker-preview');
const entries = [...picker.querySelectorAll('.picker-list button')];
let row;
let latest;
let timer;

const plain = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
const shown = () => entries.filter((entry) => !entry.parentElement.hidden);

function say(message) {
  pane.replaceChildren(Object.assign(document.createElement('p'), { className: 'muted', textContent: message }));
}

async function preview(entry) {
  clearTimeout(timer);
  latest?.abort();
  const { signal } = (latest = new AbortController());
  entries.forEach((other) => (other.ariaCurrent = other === entry ? 'true' : null));
  say(entry ? 'Loading…' : 'No problem has all of these words.');
  if (!entry) return;
  try {
    const response = await fetch(picker.dataset.previews + encodeURIComponent(entry.value), { signal });
    if (response.ok && !response.redirected) replaceContent(pane, await response.text());
    else say('No preview. You may have been signed out; the list in the form still works.');
  } catch {
    if (!signal.aborted) say('No preview: the server cannot be reached.');
  }
}

function filter() {
  const words = plain(search.value).split(/\s+/);
  entries.forEach((entry) => (entry.parentElement.hidden = !words.every((word) => plain(entry.textContent).includes(word))));
  picker.querySelector('[data-found]').textContent = `${shown().length} of ${entries.length} problems`;
}

function open(button) {
  row = button.closest('.pick').querySelector('select');
  search.value = '';
  filter();
  picker.showModal();
  const chosen = entries.find((entry) => entry.value === row.value) ?? entries[0];
  chosen?.scrollIntoView({ block: 'nearest' });
  preview(chosen);
}

search.addEventListener('input', () => {
  filter();
  clearTimeout(timer);
  timer = setTimeout(() => preview(shown()[0]), PREVIEW_DELAY_MILLIS);
});

document.addEventListener('click', (event) => {
  const button = event.target.closest('button');
  if (button?.matches('[data-pick]')) open(button);
  if (entries.includes(button)) preview(button);
  if (button?.matches('[data-choose]')) row.value = button.dataset.choose;
  if (button?.matches('[data-choose], [data-close]')) picker.close();
});
