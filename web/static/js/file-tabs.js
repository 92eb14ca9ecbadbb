// Several files in one editor: a tab for each, with its own cursor and its own undo.
import { defaultName, emptyClass } from './java-outline.js';
import { Steps } from './steps.js';

const MAX_FILES = 50;
const NAME = /^([\p{L}\p{N}_$-]+\/)*[\p{L}_$][\p{L}\p{N}_$]*\.java$/u;
/** A hidden file would report such a change only later, when it would pass for typing. */
const REPLACED = 'replaced';

const part = (id) => document.getElementById(id);
const label = (file) => file.name || defaultName(file.doc.getValue());

/** Fires "change" when a text, a name or the set of files has changed, and "replaced", with the former files, when all have. */
export class FileTabs extends EventTarget {
  #editor;
  #list = part('file-tabs');
  #nameField = part('file-name');
  /** Each is a list of files. Steps share the text of a file that stayed, so Undo keeps what was typed there since. */
  #steps;
  #current;
  /** The file that the name field renames; null while it names a new one. */
  #renaming = null;

  constructor(editor, files) {
    super();
    this.#editor = editor;
    Object.assign(editor.getWrapperElement(), { id: 'file-panel', role: 'tabpanel' });
    this.#steps = new Steps(files.map(({ name, text }) => this.#open(name, this.#newDoc(text))));
    this.#show(this.#files[0]);
    this.#list.addEventListener('keydown', (event) => this.#obeyTabKey(event));
    this.#nameField.addEventListener('input', () => (part('name-fault').textContent = ''));
    this.#nameField.addEventListener('keydown', (event) => this.#obeyNameKey(event));
    part('add-file').addEventListener('click', () => this.#askName(null));
    part('rename-file').addEventListener('click', () => this.#askName(this.#current));
    part('remove-file').addEventListener('click', () => this.#remove());
    part('undo-files').addEventListener('click', () => this.#go(-1));
    part('redo-files').addEventListener('click', () => this.#go(1));
    part('save-name').addEventListener('click', () => this.#takeName());
    part('cancel-name').addEventListener('click', () => this.#stopNaming());
  }

  get #files() {
    return this.#steps.current;
  }

  files() {
    return this.#files.map((file) => ({ name: this.#files.length > 1 ? label(file) : file.name, text: file.doc.getValue() }));
  }

  /** A file that stays keeps its undo. Without `undoable`, what was there is forgotten. */
  replace(files, { undoable = true } = {}) {
    const lone = files.length === 1 && this.#files.length === 1;
    const former = this.files();
    const next = files.map(({ name = '', text }) => {
      const old = undoable ? this.#files.find((file) => lone || label(file) === (name || defaultName(text))) : null;
      return this.#open(name, this.#newDoc(text, old?.doc));
    });
    if (undoable) this.#steps.add(next);
    else this.#steps = new Steps(next);
    this.#replaced(former);
  }

  /** The text of the file that a message names. */
  docOf(name) {
    return this.#find(name)?.doc;
  }

  select(name) {
    this.#show(this.#find(name) ?? this.#current);
  }

  /** Marks the tabs of these files, and no others, as holding an error. */
  flag(names) {
    const faulty = names.map((name) => this.#find(name));
    this.#files.forEach((file) => file.tab.classList.toggle('faulty', faulty.includes(file)));
  }

  /** The judge drops the folders that all files share, and gives a lone file a name of its own. */
  #find(name) {
    return this.#files.find((file) => label(file) === name)
      ?? this.#files.find((file) => this.#files.length === 1 || label(file).endsWith(`/${name}`));
  }

  /** A text that takes the place of another inherits its undo, and leaves the other as it was. */
  #newDoc(text, former) {
    if (former?.getValue() === text) return former;
    const doc = former?.copy(true) ?? new window.CodeMirror.Doc(text, this.#editor.getOption('mode'));
    if (former) overwrite(doc, text);
    doc.on('change', (_, { origin }) => origin !== REPLACED && this.#typed());
    return doc;
  }

  #open(name, doc) {
    const tab = Object.assign(document.createElement('button'), { type: 'button', role: 'tab' });
    const file = { name, doc, tab };
    tab.setAttribute('aria-controls', 'file-panel');
    tab.addEventListener('click', () => this.#show(file));
    tab.addEventListener('dblclick', () => this.#askName(file));
    return file;
  }

  #typed() {
    if (!this.#current.name) this.#show(this.#current);
    this.dispatchEvent(new Event('change'));
  }

  #show(shown) {
    this.#current = shown;
    if (this.#editor.getDoc() !== shown.doc) this.#editor.swapDoc(shown.doc);
    this.#editor.getWrapperElement().ariaLabel = label(shown);
    for (const file of this.#files) {
      Object.assign(file.tab, { textContent: label(file), ariaSelected: String(file === shown), tabIndex: file === shown ? 0 : -1 });
    }
    // Putting a tab in again would take the focus from it.
    const tabs = this.#files.map((file) => file.tab);
    if (tabs.length !== this.#list.children.length || tabs.some((tab, i) => tab !== this.#list.children[i])) {
      this.#list.replaceChildren(...tabs);
    }
    this.#showButtons();
  }

  /** Once there are steps no button comes or goes, or a second click on Undo would land on its neighbour. */
  #showButtons() {
    const [back, forward, several] = [this.#steps.canGo(-1), this.#steps.canGo(1), this.#files.length > 1];
    const hidden = !back && !forward;
    Object.assign(part('undo-files'), { hidden, disabled: !back });
    Object.assign(part('redo-files'), { hidden, disabled: !forward });
    Object.assign(part('remove-file'), { hidden: hidden && !several, disabled: !several });
    part('add-file').disabled = this.#files.length >= MAX_FILES;
  }

  #changed(shown) {
    part('naming').hidden = true;
    this.#show(shown);
    this.dispatchEvent(new Event('change'));
  }

  #remove() {
    if (this.#files.length === 1) return;
    const at = this.#files.indexOf(this.#current);
    this.#steps.add(this.#files.filter((file) => file !== this.#current));
    this.#changed(this.#files[Math.max(0, at - 1)]);
    this.#current.tab.focus();
  }

  #go(way) {
    const former = this.files();
    const shown = this.#files;
    this.#steps.go(way);
    this.#replaced(former, this.#files.find((file) => !shown.includes(file)));
    this.#current.tab.focus();
  }

  #replaced(former, shown = this.#files[0]) {
    this.#changed(shown);
    this.dispatchEvent(new CustomEvent('replaced', { detail: former }));
  }

  #obeyTabKey(event) {
    const at = this.#files.indexOf(this.#current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % this.#files.length, Home: 0, End: -1 }[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (to !== undefined) {
      this.#show(this.#files.at(to));
      this.#current.tab.focus();
    } else if (event.key === 'F2') this.#askName(this.#current);
    else if (event.key === 'Delete') this.#remove();
    else return;
    event.preventDefault();
  }

  #askName(file) {
    this.#renaming = file;
    part('naming').hidden = false;
    part('name-fault').textContent = '';
    this.#nameField.value = file ? label(file) : '';
    this.#nameField.focus();
    this.#nameField.setSelectionRange(0, this.#nameField.value.lastIndexOf('.'));
  }

  #obeyNameKey(event) {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // Left alone, Enter would submit the solution.
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') this.#takeName();
    else this.#stopNaming();
  }

  #takeName() {
    const name = `${this.#nameField.value.trim().replace(/\.java$/i, '')}.java`;
    const fault = this.#faultOf(name);
    part('name-fault').textContent = fault;
    if (fault) return this.#nameField.focus();
    const file = this.#open(name, this.#renaming?.doc ?? this.#newDoc(emptyClass(name, this.#current.doc.getValue())));
    // Beside others, a name must no longer follow the text.
    const named = (old) => (old.name ? old : this.#open(label(old), old.doc));
    this.#steps.add(this.#renaming ? this.#files.map((old) => (old === this.#renaming ? file : old)) : [...this.#files.map(named), file]);
    this.#changed(file);
    (this.#renaming ? file.tab : this.#editor).focus();
  }

  #faultOf(name) {
    if (!NAME.test(name)) return 'Name the file after its class, such as Kmp.java or text/Kmp.java.';
    return this.#files.some((file) => file !== this.#renaming && label(file) === name) ? `There is already a file ${name}.` : '';
  }

  #stopNaming() {
    part('naming').hidden = true;
    this.#current.tab.focus();
  }
}

function overwrite(doc, text) {
  doc.replaceRange(text, { line: 0, ch: 0 }, { line: doc.lastLine() }, REPLACED);
  doc.setCursor(0, 0);
}
