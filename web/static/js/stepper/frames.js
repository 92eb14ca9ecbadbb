// Turns a recording's numbered parts into frames that can be drawn. It all came from the program, so it is only ever text.

/** After the last step comes one more frame, which tells how the run ended. */
export function framesOf(recording) {
  const frames = recording.frames.map((frame) => ({
    ...frame,
    method: recording.methods[frame.method],
    callers: recording.callers[frame.callers],
    variables: new Map(frame.variables.map((number) => [recording.variables[number].name, recording.variables[number]])),
  }));
  // A change is measured from the same call's step before, which lies further back if that step called a method.
  let latest = [];
  for (const frame of frames) {
    if (frame.resumes) latest = [];
    const depth = frame.callers.length;
    frame.before = latest[depth]?.method === frame.method ? latest[depth].variables : null;
    latest = Object.assign(latest.slice(0, depth), { [depth]: frame });
  }
  return [...frames, { ...frames.at(-1), before: null, resumes: false, ended: true, outputBytes: recording.outputBytes }];
}

/** The indexes that the frame's method uses on this string or array, by the cell that they point at. */
export function pointersInto(frame, name) {
  const valueOf = (term) => (frame.variables.get(term)?.kind === 'NUMBER' ? Number(frame.variables.get(term).text) : NaN);
  const sum = (terms) => terms.reduce((total, term) => total + valueOf(term), 0);
  const labels = new Map();
  const own = frame.method.pointers.filter(({ sequence }) => sequence === name);
  // In text[i + j], i is where the comparison starts, and is worth a pointer of its own.
  const starts = own.filter(({ added }) => added.length > 1).map(({ added }) => ({ added: added.slice(0, 1), subtracted: [] }));
  for (const { added, subtracted } of [...starts, ...own]) {
    const cell = sum(added) - sum(subtracted);
    if (Number.isInteger(cell)) labels.set(cell, new Set(labels.get(cell)).add([added.join('+'), ...subtracted].join('−')));
  }
  return new Map([...labels].sort(([a], [b]) => a - b).map(([cell, names]) => [cell, [...names].join(',')]));
}
