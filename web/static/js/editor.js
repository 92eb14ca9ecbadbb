// A Java editor in place of a textarea, which keeps holding the text for its form.
import { loadScript, loadStyle } from './libraries.js';

const SCRIPTS = [
  'lib/codemirror.js', 'mode/clike/clike.js', 'addon/edit/matchbrackets.js', 'addon/edit/closebrackets.js',
  'addon/comment/comment.js',
];

function leave(editor) {
  const wrapper = editor.getWrapperElement();
  const follows = (control) => wrapper.compareDocumentPosition(control) === Node.DOCUMENT_POSITION_FOLLOWING;
  [...document.querySelectorAll('button, a[href], input:not([type="hidden"]), summary')]
    .find((control) => follows(control) && control.offsetParent !== null)
    ?.focus();
}

/** Tab indents, so Escape is the keyboard's way out. The page must link css/editor.css. */
export async function createEditor(textarea, options = {}) {
  await Promise.all([loadStyle('codemirror/lib/codemirror.css'), ...SCRIPTS.map((path) => loadScript(`codemirror/${path}`))]);
  const editor = window.CodeMirror.fromTextArea(textarea, {
    mode: 'text/x-java',
    theme: 'stringent',
    screenReaderLabel: textarea.labels[0]?.textContent.trim() ?? 'Java source',
    inputStyle: 'contenteditable',
    spellcheck: false,
    lineNumbers: true,
    indentUnit: 4,
    matchBrackets: true,
    autoCloseBrackets: true,
    dragDrop: false,
    readOnly: textarea.readOnly,
    extraKeys: {
      Tab: (self) => self.execCommand(self.somethingSelected() ? 'indentMore' : 'insertSoftTab'),
      'Shift-Tab': 'indentLess',
      'Ctrl-/': 'toggleComment',
      'Cmd-/': 'toggleComment',
      Esc: leave,
    },
    ...options,
  });
  editor.getInputField().tabIndex = 0;
  editor.getInputField().role = 'textbox';
  editor.getInputField().ariaMultiLine = 'true';
  editor.on('change', () => editor.save());
  // Setting the textarea, as a form filler does, sets the editor too.
  textarea.addEventListener('input', () => editor.setValue(textarea.value));
  return editor;
}

/** Puts each message under its line of a file, and returns a function that takes them away again. */
export function markLines(doc, faults) {
  const marks = faults.filter(({ line }) => line >= 1 && line <= doc.lineCount()).map(({ line, message }) => {
    const note = Object.assign(document.createElement('div'), { className: 'line-note', textContent: message });
    const handle = doc.addLineClass(line - 1, 'background', 'line-fault');
    return { handle, widget: doc.addLineWidget(handle, note) };
  });
  const editor = doc.getEditor();
  if (editor && marks.length > 0) {
    const top = editor.heightAtLine(marks[0].handle, 'local');
    editor.scrollTo(0, top - editor.getScrollInfo().clientHeight / 2);
  }
  return () => marks.forEach(({ handle, widget }) => {
    doc.removeLineClass(handle, 'background', 'line-fault');
    widget.clear();
  });
}
