// Draws strings and tables as rows of cells on one grid, with pointers above them and brackets below.
const BRACKETS = ['WINDOW', 'MIRROR'];

/** Gives a function from a step to its elements. Room is kept for all that a phase will draw, so nothing jumps. */
export function rowsPainter(steps) {
  const layouts = new Map();
  return (step) => {
    if (step.rows.length === 0) return [];
    if (!layouts.has(step.phase)) layouts.set(step.phase, layOut(steps.filter(({ phase }) => phase === step.phase)));
    return [draw(step.rows, layouts.get(step.phase))];
  };
}

const most = (items, measure) => items.reduce((best, item) => Math.max(best, measure(item)), 0);

function layOut(steps) {
  const heights = ['1.2rem'];
  const addLane = (height) => heights.push(height);
  const lanes = Array.from({ length: most(steps, (step) => step.rows.length) }, (_, index) => {
    const marks = steps.flatMap((step) => step.rows[index]?.marks ?? []);
    const kinds = new Set(marks.map((mark) => mark.kind));
    // A pointer whose label would run into its neighbour's has a level above the first.
    for (let level = most(marks, (mark) => mark.level ?? 0); level > 0; level--) addLane('1.5rem');
    const lane = { POINTER: addLane(kinds.has('POINTER') ? '1.7rem' : '0.3rem'), cells: addLane('2.1rem') };
    BRACKETS.filter((kind) => kinds.has(kind)).forEach((kind) => (lane[kind] = addLane('1.5rem')));
    return lane;
  });
  const rows = steps.flatMap((step) => step.rows);
  return {
    heights,
    lanes,
    numbered: most(rows, (row) => row.cells.length),
    columns: most(rows, (row) => row.offset + Math.max(row.cells.length, 1, most(row.marks, (mark) => mark.end ?? 0))),
  };
}

function draw(rows, { heights, lanes, numbered, columns }) {
  const grid = document.createElement('div');
  grid.className = 'rows';
  grid.role = 'img';
  grid.ariaLabel = rows.map((row) => `${row.label}: ${row.cells.filter(Boolean).join(' ') || 'empty'}`).join('. ');
  grid.style.gridTemplateRows = heights.join(' ');
  grid.style.setProperty('--columns', columns);

  // Column -1 holds the rows' names.
  const put = (className, text, lane, start, end = start + 1) => {
    const element = Object.assign(document.createElement('span'), { className, textContent: text });
    element.style.gridArea = `${lane} / ${start + 2} / auto / ${end + 2}`;
    return grid.appendChild(element);
  };

  for (let column = 0; column < numbered; column++) put('index', column, 1, column);
  rows.forEach((row, index) => {
    const lane = lanes[index];
    put('name', row.label, lane.cells, -1);
    const cells = row.cells.map((text, i) =>
      put(`cell ${row.letters ? 'letter' : 'entry'}${text ? '' : ' blank'}`, text, lane.cells, row.offset + i));
    for (const { kind, label, start, end, level = 0 } of row.marks) {
      const name = kind.toLowerCase();
      if (label) put(name, label, lane[kind] - level, row.offset + start, row.offset + end);
      else cells[start].classList.add(name);
    }
  });
  return grid;
}
