// The problem page: the editor, its draft, and Run and Submit without leaving the page.
import { Draft, draftOf, filesOf } from './draft.js';
import { markLines } from './editor.js';
import { replaceContent } from './enhance.js';
import { editor, getFiles, setFiles, tabs } from './solution.js';
import { Uploads } from './uploads.js';

const form = document.getElementById('solution');
const outcome = document.getElementById('outcome');
const status = document.getElementById('editor-status');
const { file, _csrf: csrf } = form.elements;
const draft = new Draft(form.dataset.draft, form.dataset.draftKey);
const uploads = new Uploads(form, { post, refuse, tell });
let unmarks = [];
let sending = false;
let following = false;
let standingIsStale = outcome.childElementCount > 0;

// A text that was asked for by name wins over the draft, which is then one undo away and stays saved until an edit.
function keepDraft() {
  const served = getFiles();
  const saved = draft.read();
  const chosen = 'chosen' in form.dataset;
  if (saved !== null && saved !== draftOf(served)) {
    tabs.replace(filesOf(saved), { undoable: false });
    if (chosen) setFiles(served);
    tell(chosen ? 'Undo brings back your draft' : 'Draft restored');
  }
  tabs.addEventListener('change', () => tell(draft.write(draftOf(getFiles())) ? 'Draft saved' : 'This browser cannot save a draft'));
}

function tell(news) {
  // A screen reader would repeat it at every key.
  if (status.textContent !== news) status.textContent = news;
}

function post(url, body) {
  return fetch(url, { method: 'POST', body, headers: { 'X-CSRF-Token': csrf.value } });
}

function show(html) {
  // Emptied first, so that nothing is carried over from the outcome before.
  outcome.replaceChildren();
  following = true;
  replaceContent(outcome, html);
}

// The outcome is kept in view as it grows, until its reader turns to something else.
function followOutcome() {
  outcome.addEventListener('replaced', () => following && outcome.scrollIntoView({ block: 'nearest' }));
  for (const type of ['keydown', 'pointerdown', 'wheel']) {
    document.addEventListener(type, () => (following = false), { capture: true, passive: true });
  }
}

function say(tone, message) {
  const notice = Object.assign(document.createElement('p'), { className: `notice lines ${tone}`, textContent: message });
  notice.dataset.announce = '';
  show(notice.outerHTML);
}

async function reason(response) {
  const problem = await response.json().catch(() => ({}));
  return problem.detail ?? `The site answered with status ${response.status}. Your code is still here; try again.`;
}

async function refuse(response) {
  say('warn', response ? await reason(response) : 'The files could not be read or sent. Your code is still here; try again.');
}

async function send(button) {
  const text = draftOf(getFiles());
  const submits = button.id === 'submit-solution';
  const submitsText = submits && file.files.length === 0;
  const response = await post(button.getAttribute('formaction') ?? form.action, new FormData(form, button));
  if (response.ok) {
    if (submitsText) draft.submitted(text);
    show(await response.text());
    // The outcome says it from now on.
    form.querySelector('.left-out')?.remove();
    standingIsStale ||= submits;
  } else if (response.status === 401 || response.status === 403) {
    // Sent the plain way, the form is kept through the sign-in that follows.
    form.removeEventListener('submit', sendInPlace);
    form.requestSubmit(button);
  } else {
    say('bad', await reason(response));
  }
}

async function sendInPlace(event) {
  event.preventDefault();
  if (sending) return;
  sending = true;
  try {
    if (!(await uploads.settled())) return;
    say('busy', 'Sending…');
    await send(event.submitter);
  } catch {
    say('bad', 'The site cannot be reached. Your code is still here; look under Submissions before you send it again.');
  } finally {
    sending = false;
  }
}

function markFaults() {
  unmarks.forEach((unmark) => unmark());
  // Several tests may crash in the same way.
  const faults = [...new Map([...outcome.querySelectorAll('[data-line]')]
    .map(({ dataset: { file: name, line, message } }) => [`${name} ${line} ${message}`, { name, line: Number(line), message }])).values()];
  const names = [...new Set(faults.map(({ name }) => name))].filter((name) => tabs.docOf(name));
  tabs.flag(names);
  // An outcome that arrives late must not take the tab from under someone who is typing.
  if (names.length > 0 && (following || !editor.hasFocus())) tabs.select(names[0]);
  unmarks = names.map((name) => markLines(tabs.docOf(name), faults.filter((fault) => fault.name === name)));
}

// A verdict changes the list of attempts and, in an assignment, the points and the attempts left. That does not wait
// for the explanation, which may be minutes behind. If a run has taken the submission's place, its report will do.
async function refreshStanding() {
  if (!standingIsStale || !outcome.querySelector('.result')) return;
  standingIsStale = false;
  const response = await fetch(form.dataset.page).catch(() => null);
  if (!response?.ok) return;
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  for (const id of ['standing', 'hand-in', 'attempts']) {
    const [shown, fresh] = [document, page].map((root) => root.getElementById(id));
    if (fresh && fresh.innerHTML !== shown.innerHTML) replaceContent(shown, fresh.innerHTML);
  }
}

function takeInOutcome() {
  markFaults();
  refreshStanding();
}

function obeyOutcomeButton(event) {
  const { tryInput, goToLine, inFile } = event.target.closest('[data-try-input], [data-go-to-line]')?.dataset ?? {};
  if (tryInput !== undefined && form.elements.input) {
    event.preventDefault();
    form.elements.input.value = tryInput;
    document.getElementById('own-input').open = true;
    document.getElementById('run-own').click();
  } else if (goToLine !== undefined) {
    event.preventDefault();
    tabs.select(inFile);
    editor.focus();
    editor.setCursor(Number(goToLine) - 1);
  }
}

keepDraft();
history.replaceState(null, '', form.dataset.page);
followOutcome();
form.addEventListener('submit', sendInPlace);
outcome.addEventListener('replaced', takeInOutcome);
// An outcome may have arrived while the editor was loading.
takeInOutcome();
outcome.addEventListener('click', obeyOutcomeButton);
document.getElementById('start-over').addEventListener('click', ({ target }) => {
  setFiles([{ text: target.dataset.starter }]);
  tell('Undo brings back your code');
});
document.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (event.repeat) return;
  // In the box for one's own input, the keys run that input: they must not cost an attempt by surprise.
  const id = event.target === form.elements.input ? 'run-own' : event.shiftKey ? 'run-samples' : 'submit-solution';
  document.getElementById(id)?.click();
});
form.dataset.ready = '';
