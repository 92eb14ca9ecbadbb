// Draws a table in two dimensions, with the cells and marks of the rows.

export function drawMatrix(matrix) {
  if (!matrix) return [];
  const { corner, headings, sideColumns, lines } = matrix;
  const grid = document.createElement('div');
  grid.className = 'matrix';
  grid.role = 'img';
  grid.ariaLabel = lines.map((line) => `${line.label}: ${line.cells.filter(Boolean).join(' ') || 'empty'}`).join('. ');
  grid.style.setProperty('--side', sideColumns);
  grid.style.setProperty('--columns', Math.max(...lines.map((line) => line.offset + line.cells.length)) - sideColumns);

  // Line -1 holds the headings and column -1 the labels. A narrow column follows those at the side.
  const put = (className, text, line, column) => {
    const element = Object.assign(document.createElement('span'), { className, textContent: text });
    element.style.gridArea = `${line + 2} / ${column + (column < sideColumns ? 2 : 3)}`;
    return grid.appendChild(element);
  };

  [corner, ...headings].forEach((heading, column) => put('heading', heading, -1, column - 1));
  lines.forEach((line, index) => {
    put('heading', line.label, index, -1);
    const cells = line.cells.map((text, i) => {
      const isLetter = line.offset + i < sideColumns ? !line.letters : line.letters;
      return put(`cell ${isLetter ? 'letter' : 'entry'}${text ? '' : ' blank'}`, text, index, line.offset + i);
    });
    for (const { kind, start, end } of line.marks) {
      cells.slice(start, end).forEach((cell) => cell.classList.add(kind.toLowerCase()));
    }
  });
  return [grid];
}
