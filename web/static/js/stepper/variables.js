// Draws a frame's variables: plain values first, then strings and arrays, then objects.
import { repaint } from '../drawing/player.js';
import { sequencePainter } from './sequences.js';

const MOST_NULLS_LISTED = 3;

const isSequence = (variable) => variable?.kind === 'TEXT' || variable?.kind === 'CELLS';

function make(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

function held(text, changed) {
  return make('li', changed ? 'changed' : '', text);
}

function plain({ name, kind, text }, before) {
  const shown = kind === 'LETTER' ? `'${JSON.stringify(text).slice(1, -1)}'` : text;
  return held(`${name} = ${shown}`, before && before.get(name)?.text !== text);
}

/** Most of a trie node's children are null, so the others are given with their indexes. */
function withoutNulls(field) {
  const [, name, list] = /^(\S+) = \[([^[\]…]*)\]$/.exec(field) ?? [];
  const entries = list?.split(', ') ?? [];
  const present = entries.flatMap((entry, i) => (entry === 'null' ? [] : [`${i}: ${entry}`]));
  const nulls = entries.length - present.length;
  return nulls > MOST_NULLS_LISTED ? `${name} = [${[...present, `null × ${nulls}`].join(', ')}]` : field;
}

function object({ name, text, cells }, before) {
  const earlier = before?.get(name);
  const changed = (field) => earlier?.text === text && !earlier.cells.includes(field);
  const fields = make('ul', 'plain values', ...cells.map((field) => held(withoutNulls(field), changed(field))));
  return make('div', 'object', make('ul', 'plain values', plain({ name, text }, before)), fields);
}

/** Gives a function that draws a frame in the pane. A picture is kept from step to step, with its scrolling and focus. */
export function variablesPainter(pane, frames, wrongEntry) {
  const [values, sequences, objects] = [make('ul', 'plain values'), make('div', ''), make('div', '')];
  const boxes = new Map();
  pane.append(values, sequences, objects);

  function newBox(method, name) {
    const own = frames.filter((frame) => frame.method === method && isSequence(frame.variables.get(name)));
    const picture = Object.assign(make('div', 'picture'), { tabIndex: 0, role: 'group', ariaLabel: name });
    const remarks = make('p', 'remark muted small');
    const paint = sequencePainter(own, name, wrongEntry?.name === name ? wrongEntry : null);
    return { element: make('div', 'sequence', picture, remarks), picture, remarks, paint };
  }

  function boxOf({ method }, name) {
    if (!boxes.has(method)) boxes.set(method, new Map());
    if (!boxes.get(method).has(name)) boxes.get(method).set(name, newBox(method, name));
    return boxes.get(method).get(name);
  }

  return (frame) => {
    const all = [...frame.variables.values()];
    values.replaceChildren(...all.filter((each) => !isSequence(each) && each.kind !== 'OBJECT').map((each) => plain(each, frame.before)));
    objects.replaceChildren(...all.filter(({ kind }) => kind === 'OBJECT').map((each) => object(each, frame.before)));
    // Those that this method indexes come first: the others are mostly tables of another method's.
    const idle = ({ name }) => !frame.method.pointers.some(({ sequence }) => sequence === name);
    const shown = all.filter(isSequence).sort((a, b) => idle(a) - idle(b)).map(({ name }) => boxOf(frame, name));
    if (shown.length !== sequences.childElementCount || shown.some(({ element }, i) => element !== sequences.children[i])) {
      sequences.replaceChildren(...shown.map(({ element }) => element));
    }
    for (const { picture, remarks, paint } of shown) {
      const { grid, remark } = paint(frame);
      repaint(picture, [grid]);
      remarks.textContent = remark;
    }
  };
}
