// Draws one string or array of a program as the lessons draw theirs.
import { rowsPainter } from '../drawing/rows.js';
import { pointersInto } from './frames.js';

// An array longer than this is probably sized for the largest test, so its unused end is not drawn.
const MOST_CELLS_DRAWN_WHOLE = 32;
const LETTERS_A_CELL = 4;
const INVISIBLE = { ' ': '␣', '\n': '↵', '\r': '␍', '\t': '⇥', '\0': '' };
const INNER_ARRAY = /^\[([^[\]]*)\]$/;

/** Gives a function from one of these frames to the picture of the variable, and a remark on what that leaves out. */
export function sequencePainter(frames, name, wrongEntry) {
  const versions = [...new Set(frames.map((frame) => frame.variables.get(name)))];
  const pointers = new Map(frames.map((frame) => [frame, pointersInto(frame, name)]));
  const inUse = cellsInUse(versions, [...pointers.values()], wrongEntry);
  const drawn = (variable) => (variable.length > MOST_CELLS_DRAWN_WHOLE && !isFilled(variable) ? variable.cells.slice(0, inUse) : variable.cells);
  const isTable = versions.some(({ kind, cells }) => kind === 'CELLS' && cells.some((cell) => INNER_ARRAY.test(cell)));
  const innerCells = new Map();

  function lineOf(frame) {
    const variable = frame.variables.get(name);
    const cells = drawn(variable);
    const before = frame.before?.get(name)?.cells;
    const marks = [...pointerMarks(pointers.get(frame), cells.length), ...changes(cells, before)];
    const wrong = wrongEntry && frame.number >= wrongEntry.step && cells[wrongEntry.index] === String(wrongEntry.actual);
    if (wrong) marks.push({ kind: 'DIFFERENT', start: wrongEntry.index });
    return [{ label: name, letters: variable.kind === 'TEXT', offset: 0, cells, marks }];
  }

  function tableOf(frame) {
    const before = frame.before?.get(name)?.cells;
    const inner = (text) => {
      if (!innerCells.has(text)) innerCells.set(text, (INNER_ARRAY.exec(text)?.[1] ?? text).split(', ').filter(Boolean));
      return innerCells.get(text);
    };
    return drawn(frame.variables.get(name)).map((text, i) => ({
      label: [`${name}[${i}]`, pointers.get(frame).get(i)].filter(Boolean).join(' ◂ '),
      letters: false,
      offset: 0,
      cells: inner(text),
      marks: before?.[i] === undefined || before[i] === text ? [] : changes(inner(text), inner(before[i])),
    }));
  }

  const steps = new Map(frames.map((frame) => [frame, { phase: name, rows: isTable ? tableOf(frame) : lineOf(frame) }]));
  const paint = rowsPainter([...steps.values()]);
  const widest = versions.flatMap((variable) => (isTable ? drawn(variable).flatMap((text) => innerCells.get(text)) : drawn(variable)))
    .reduce((most, cell) => Math.max(most, cell.length), 1);
  return (frame) => {
    const { phase, rows } = steps.get(frame);
    const visible = rows.map((row) => ({ ...row, cells: row.cells.map((cell) => INVISIBLE[cell] ?? cell) }));
    const [grid] = paint({ phase, rows: visible });
    grid.style.setProperty('--letters', Math.min(widest, 20));
    grid.classList.toggle('of-rows', isTable);
    const variable = frame.variables.get(name);
    return { grid, remark: remarkOn(variable, drawn(variable).length, pointers.get(frame)) };
  };
}

/** Whether it holds text up to its last recorded cell, as a string does and a buffer does not. */
function isFilled({ kind, cells }) {
  return kind === 'TEXT' && cells.at(-1) !== '\0';
}

function cellsInUse(versions, pointers, wrongEntry) {
  const recorded = versions.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const lastUsed = [
    ...versions.map(({ cells }) => cells.findLastIndex((cell) => cell !== cells.at(-1))),
    ...pointers.flatMap((labels) => [...labels.keys()]).filter((cell) => cell < recorded),
    wrongEntry?.index ?? 0,
  ];
  return lastUsed.reduce((most, cell) => Math.max(most, cell + 2), 8);
}

/** A pointer may stand just past the end. One whose label would run into the last goes a level higher. */
function pointerMarks(labels, length) {
  const reach = [];
  return [...labels].filter(([cell]) => cell >= 0 && cell <= length).map(([cell, label]) => {
    const half = Math.max(1, label.length / LETTERS_A_CELL) / 2;
    const free = reach.findIndex((end) => end <= cell - half);
    const level = free < 0 ? reach.length : free;
    reach[level] = cell + half;
    return { kind: 'POINTER', label, level, start: cell, end: cell + 1 };
  });
}

function changes(cells, before) {
  return before ? cells.flatMap((cell, i) => (cell === before[i] ? [] : [{ kind: 'WRITTEN', start: i }])) : [];
}

function remarkOn({ length }, drawn, labels) {
  const outside = [...labels].filter(([cell]) => cell < 0 || cell > drawn).map(([cell, label]) => `${label} = ${cell}`);
  return [
    length === 0 && 'Empty.',
    drawn < length && `The first ${drawn} of ${length.toLocaleString('en')}.`,
    outside.length > 0 && `Outside these cells: ${outside.join('; ')}.`,
  ].filter(Boolean).join(' ');
}
