// The examples beside a shape's editor, which put themselves into it.
const NEW_SHAPE = 'generator: 2\n';

const editor = document.getElementById('shape');

/** A line of YAML with all that is indented under it, for each line that matches. */
const parts = (text, start) => text.split(new RegExp(`\\n(?=${start})`));
const keyOf = (part) => part.match(/[\w-]+(?=\s*:)/)?.[0];
const declares = (text, name) => new RegExp(`^\\s*(-\\s*)?${name}\\s*:\\s*(\\{|$)`, 'm').test(text);

/** The example's lines go after the shape's own, at their indentation, and its other keys before `lines`. */
function merged(shape, example) {
  const own = parts(shape.trimEnd(), '[\\w-]+\\s*:');
  const at = own.findIndex((part) => part.startsWith('lines'));
  if (at < 0) return `${shape.trim() ? `${shape.trimEnd()}\n` : NEW_SHAPE}${example}\n`;
  const indent = own[at].match(/^( *)- /m)?.[1] ?? '  ';
  const given = parts(example, '\\S');
  const items = parts(given.pop(), ' {2}- ').slice(1).filter((item) => !declares(own[at], keyOf(item.slice(4))));
  own[at] = [own[at].trimEnd(), ...items.map((item) => item.replace(/^ {2}/gm, indent))].join('\n');
  own.splice(at, 0, ...given.filter((part) => !own.some((other) => keyOf(other) === keyOf(part))));
  return `${own.join('\n')}\n`;
}

/** Typed in rather than set, so that the browser can undo it. */
function write(text) {
  editor.focus();
  editor.select();
  if (!document.execCommand('insertText', false, text)) {
    editor.value = text;
    editor.dispatchEvent(new Event('input', { bubbles: true }));
  }
}

for (const section of editor ? document.querySelectorAll('.shape-help section') : []) {
  const title = section.querySelector('h4');
  const example = section.querySelector('pre').textContent;
  const actions = { Insert: () => merged(editor.value, example), Replace: () => `${NEW_SHAPE}${example}\n` };
  title.after(...Object.entries(actions).map(([label, text]) => {
    const button = Object.assign(document.createElement('button'), {
      type: 'button', className: 'small quiet', textContent: label, ariaLabel: `${label}: ${title.textContent}`,
    });
    button.addEventListener('click', () => write(text()));
    return button;
  }));
}
