// Opens chosen and dropped files, folders and zips in the editor's tabs. The server picks the sources and decodes them.
import { defaultName } from './java-outline.js';
import { getFiles, setFiles, tabs } from './solution.js';

const STARTS_A_PROGRAM = /\bvoid\s+main\b|\bclass\s+Solution\b/;
/** Of a folder's other files only the names are sent, for the list of what was left out, and these many are plenty. */
const MAX_OTHER_NAMES = 2000;

/** Its hidden fields put the list on record with the submission. */
const leftOut = document.getElementById('left-out');
const isSource = (path) => /\.java(\.txt)?$/i.test(path);

/** A hidden folder such as .git may hold thousands of files, and one name stands for them all. */
function withoutBallast(entries) {
  const sources = entries.filter(({ path }) => isSource(path) && !path.includes('/.'));
  const others = entries.filter((entry) => !sources.includes(entry)).map(({ path }) => path.replace(/(\/\.[^/]+\/).*/, '$1…'));
  return [...sources, ...[...new Set(others)].slice(0, MAX_OTHER_NAMES).map((path) => ({ path, file: new Blob() }))];
}

async function entriesUnder(item) {
  const path = item.fullPath.slice(1);
  if (item.isFile) return [{ path, file: await new Promise((resolve, reject) => item.file(resolve, reject)) }];
  if (item.name.startsWith('.')) return [{ path: `${path}/…`, file: new Blob() }];
  const reader = item.createReader();
  const children = [];
  for (let more; (more = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length > 0;) {
    children.push(...more);
  }
  return (await Promise.all(children.map(entriesUnder))).flat();
}

/** Loose files join the tabs. A lone tab goes if it is the starter, or if they bring a program of their own. */
function joined(opened, starter) {
  const present = getFiles();
  if (present.length === 1 && (present[0].text === starter || opened.some(({ text }) => STARTS_A_PROGRAM.test(text)))) {
    return { files: opened, shown: opened[0].name };
  }
  const files = present.map(({ name, text }) => ({ name: name || defaultName(text), text }));
  const places = opened.map(({ name, text }) => {
    const namesakes = files.filter((file) => file.name.endsWith(`/${name}`));
    const place = files.find((file) => file.name === name) ?? (namesakes.length === 1 ? namesakes[0] : { name });
    return Object.assign(place, { text });
  });
  return { files: [...new Set([...files, ...places])], shown: places[0].name };
}

export class Uploads {
  #form;
  #page;
  #pending = Promise.resolve(true);

  /** The page gives `post(url, body)`, `refuse(response)` and `tell(news)`. */
  constructor(form, page) {
    this.#form = form;
    this.#page = page;
    const { file } = form.elements;
    const folder = document.getElementById('folder');
    file.addEventListener('change', () => this.#openChosen());
    folder.addEventListener('change', () => {
      this.#openFolder([...folder.files].map((each) => ({ path: each.webkitRelativePath, file: each })));
      folder.value = '';
    });
    tabs.addEventListener('change', () => (file.value = ''));
    tabs.addEventListener('replaced', () => leftOut.replaceChildren());
    this.#acceptDrops();
  }

  /** Waits for an upload under way. False if it has just been refused: the editor then holds what was not meant. */
  settled() {
    return this.#pending;
  }

  // Files that cannot be opened stay chosen, so that Submit does not send the editor's text in their name.
  #openChosen() {
    const { file } = this.#form.elements;
    const chosen = [...file.files];
    if (chosen.length === 0) return;
    this.#track(this.#open(chosen.map((each) => ({ path: each.name, file: each })), false).then((opened) => {
      if (!opened && file.files[0] === chosen[0]) this.#page.tell(`${chosen[0].name} will be sent in place of the editor's text`);
      return opened;
    }));
  }

  #openFolder(entries) {
    this.#track(Promise.resolve(entries).then((all) => this.#open(withoutBallast(all), true)));
  }

  #track(opening) {
    this.#pending = opening.catch(() => this.#page.refuse(null).then(() => false))
      .finally(() => (this.#pending = Promise.resolve(true)));
  }

  async #open(entries, isFolder) {
    const body = new FormData();
    entries.forEach(({ path, file }) => body.append('file', file, path));
    this.#page.tell('Opening…');
    const response = await this.#page.post('/source-files', body).catch(() => null);
    if (!response?.ok) {
      this.#page.tell('');
      await this.#page.refuse(response);
      return false;
    }
    const answer = new DOMParser().parseFromString(await response.text(), 'text/html');
    const opened = [...answer.querySelectorAll('data')].map(({ dataset: { name }, value }) => ({ name, text: value }));
    const isProject = isFolder || answer.querySelector('[data-unzipped]');
    const starter = document.getElementById('start-over').dataset.starter;
    const { files, shown } = isProject ? { files: opened, shown: opened[0].name } : joined(opened, starter);
    setFiles(files);
    tabs.select(shown);
    leftOut.replaceChildren(...answer.getElementById('left-out').children);
    this.#page.tell(opened.length === 1 ? `Opened ${opened[0].name}` : `Opened ${opened.length} files`);
    return true;
  }

  #acceptDrops() {
    const hasFiles = (event) => event.dataTransfer.types.includes('Files');
    document.addEventListener('dragover', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      this.#form.classList.add('dropping');
    });
    document.addEventListener('dragleave', () => this.#form.classList.remove('dropping'));
    document.addEventListener('drop', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      this.#form.classList.remove('dropping');
      const items = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
      if (items.some((item) => item.isDirectory)) {
        this.#openFolder(Promise.all(items.map(entriesUnder)).then((all) => all.flat()));
      } else {
        this.#form.elements.file.files = event.dataTransfer.files;
        this.#openChosen();
      }
    });
  }
}
