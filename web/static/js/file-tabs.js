// Several files in one editor: a tab for each, with its own cursor and its own undo.
const UNNAMED = 'Main.java';
const MAX_FILES = 50;
const NAME = /^([\p{L}\p{N}_$-]+\/)*[\p{L}_$][\p{L}\p{N}_$]*\.java$/u;
/** A hidden file would report such a change only later, when it would pass for typing. */
const REPLACED = 'replaced';

const part = (id) => document.getElementById(id);
const label = (file) => file.name || UNNAMED;

/** Fires "change" when a text, a name or the set of files has changed, and "replaced" when all have. */
export class FileTabs extends EventTarget {
  #editor;
  #list = part('file-tabs');
  #nameField = part('file-name');
  #files = [];
  #current;
  /** The file that the name field renames; null while it names a new one. */
  #renaming = null;
  /** What the last removal or replacement took away. */
  #before = [];

  constructor(editor, files) {
    super();
    this.#editor = editor;
    Object.assign(editor.getWrapperElement(), { id: 'file-panel', role: 'tabpanel' });
    this.#files = files.map(({ name, text }) => this.#open(name, text));
    this.#show(this.#files[0]);
    this.#list.addEventListener('keydown', (event) => this.#obeyTabKey(event));
    this.#nameField.addEventListener('input', () => (part('name-fault').textContent = ''));
    this.#nameField.addEventListener('keydown', (event) => this.#obeyNameKey(event));
    part('add-file').addEventListener('click', () => this.#askName(null));
    part('rename-file').addEventListener('click', () => this.#askName(this.#current));
    part('remove-file').addEventListener('click', () => this.#remove());
    part('restore-files').addEventListener('click', () => this.#restore());
    part('save-name').addEventListener('click', () => this.#takeName());
    part('cancel-name').addEventListener('click', () => this.#stopNaming());
  }

  files() {
    return this.#files.map((file) => ({ name: this.#files.length > 1 ? label(file) : file.name, text: file.doc.getValue() }));
  }

  /** A file that stays keeps its undo. Without `undoable`, what was there is forgotten. */
  replace(files, { undoable = true } = {}) {
    const lone = files.length === 1 && this.#files.length === 1;
    const before = this.files();
    this.#files = files.map(({ name = '', text }) => {
      const old = undoable && this.#files.find((file) => lone || label(file) === label({ name }));
      if (!old) return this.#open(name, text);
      if (old.doc.getValue() !== text) overwrite(old.doc, text);
      return Object.assign(old, { name });
    });
    this.#changed(this.#files[0], undoable && !lone ? before : []);
    this.dispatchEvent(new Event('replaced'));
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

  #open(name, text) {
    const doc = new window.CodeMirror.Doc(text, this.#editor.getOption('mode'));
    const tab = Object.assign(document.createElement('button'), { type: 'button', role: 'tab' });
    const file = { name, doc, tab };
    tab.setAttribute('aria-controls', 'file-panel');
    tab.addEventListener('click', () => this.#show(file));
    tab.addEventListener('dblclick', () => this.#askName(file));
    doc.on('change', (_, { origin }) => origin !== REPLACED && this.#typed());
    return file;
  }

  #typed() {
    part('restore-files').hidden = true;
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
    part('remove-file').hidden = this.#files.length === 1;
    part('add-file').disabled = this.#files.length >= MAX_FILES;
  }

  #changed(shown, before) {
    this.#before = before;
    part('restore-files').hidden = before.length === 0;
    part('naming').hidden = true;
    this.#show(shown);
    this.dispatchEvent(new Event('change'));
  }

  #remove() {
    if (this.#files.length === 1) return;
    const before = this.files();
    const at = this.#files.indexOf(this.#current);
    this.#files.splice(at, 1);
    this.#changed(this.#files[Math.max(0, at - 1)], before);
    this.#current.tab.focus();
  }

  #restore() {
    this.replace(this.#before);
    this.#current.tab.focus();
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
    const file = this.#renaming ?? this.#open(name, emptyClass(name, this.#current.doc.getValue()));
    if (!this.#renaming) this.#files.push(file);
    file.name = name;
    this.#changed(file, []);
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

/** In the package that its folders spell, or else in that of the file beside it. */
function emptyClass(name, neighbour) {
  const folders = name.slice(0, -'.java'.length).split('/');
  const className = folders.pop();
  const inPackage = folders.join('.') || neighbour.match(/^package\s+([^\s;]+)\s*;/m)?.[1];
  return `${inPackage ? `package ${inPackage};\n\n` : ''}public class ${className} {\n}\n`;
}
