// Steps through a recorded run of the student's own program.
import { drive, markCurrent } from '../drawing/player.js';
import { framesOf } from './frames.js';
import { variablesPainter } from './variables.js';

const PLAY_INTERVAL_MILLIS = 700;

function tell(news) {
  Object.assign(document.getElementById('news'), { textContent: news, hidden: !news });
}

function start(player, recording) {
  const part = (selector) => player.querySelector(selector);
  const { wrongEntry } = recording;
  const frames = framesOf(recording);
  const listings = [...player.querySelectorAll('.listing')];
  const paintVariables = variablesPainter(part('.variables'), frames, wrongEntry);
  const printed = new TextEncoder().encode(recording.output);
  const wrongFrame = frames.findIndex(({ number }) => number === wrongEntry?.step);
  let current = 0;
  let marked;

  const listingOf = ({ method }) => (listings.length === 1 ? listings[0] : listings.find(({ dataset }) => dataset.file === method.file));
  const rowOf = (frame) => listingOf(frame)?.querySelector('table').rows[frame.line - 1];

  function caption(frame, index) {
    if (frame.ended) return recording.ending;
    const place = listings.length > 1
      ? `Next is line ${frame.line} of ${frame.method.file}, in the method ${frame.method.name}.`
      : `Next is line ${frame.line}, in the method ${frame.method.name}.`;
    const leftOut = frame.resumes ? frame.number - frames[index - 1].number - 1 : 0;
    return [
      leftOut > 0 && `Steps left out before this one: ${leftOut.toLocaleString('en')}.`,
      place,
      index === wrongFrame && wrongEntryText(wrongEntry),
      wrongEntry?.written && frame.number === wrongEntry.step + 1 && justWrittenText(wrongEntry),
    ].filter(Boolean).join(' ');
  }

  function showSource(frame) {
    listings.forEach((listing) => (listing.hidden = listing !== (listingOf(frame) ?? listings[0])));
    if (marked) markCurrent(marked, false);
    marked = rowOf(frame);
    if (marked) markCurrent(marked, true);
    keepLineInView();
  }

  // Only the box scrolls: the page stays where the buttons are.
  function keepLineInView() {
    if (!marked) return;
    const [box, row] = [part('.source'), marked].map((element) => element.getBoundingClientRect());
    const margin = box.height * 0.15;
    if (row.top < box.top + margin || row.bottom > box.bottom - margin) part('.source').scrollTop += row.top - box.top - Math.max(0, box.height - row.height) * 0.4;
  }

  function show(index) {
    const frame = frames[(current = index)];
    part('.caption').textContent = caption(frame, index);
    part('.callers').textContent = frame.callers.length > 0 ? `Called from ${frame.callers.join(' ← ')}` : '';
    showSource(frame);
    paintVariables(frame);
    const cut = frame.outputBytes > printed.length ? '…' : '';
    part('.printed').textContent = new TextDecoder().decode(printed.subarray(0, frame.outputBytes)) + cut;
    part('.printed').scrollTop = part('.printed').scrollHeight;
  }

  const go = drive(player, frames.length, show, PLAY_INTERVAL_MILLIS);
  new ResizeObserver(keepLineInView).observe(part('.source'));
  part('[data-end]').addEventListener('click', () => go(frames.length - 1));
  part('[data-wrong-entry]').hidden = wrongFrame < 0;
  part('[data-wrong-entry]').addEventListener('click', () => go(wrongFrame));
  part('.source').addEventListener('click', ({ target }) => {
    const runs = frames.flatMap((frame, index) => (rowOf(frame)?.contains(target) && !frame.ended ? [index] : []));
    if (runs.length > 0 && getSelection().isCollapsed) go(runs.find((index) => index > current) ?? runs[0]);
  });
  if (wrongFrame >= 0 && new URLSearchParams(location.search).get('at') === 'wrong-entry') go(wrongFrame);
  player.dataset.ready = '';
}

function wrongEntryText({ name, index, actual, expected, written }) {
  return written
    ? `It writes the first wrong entry: ${name}[${index}] gets ${actual}, where ${expected} is right.`
    : `It makes the table. ${name}[${index}] is never written, and stays ${actual} where ${expected} is right.`;
}

function justWrittenText({ name, index, actual, expected }) {
  return `${name}[${index}] now holds ${actual}, where ${expected} is right.`;
}

async function load(player) {
  const response = await fetch(player.dataset.recording).catch(() => null);
  if (!response?.ok) return tell('The steps could not be loaded. Load this page again.');
  const recording = await response.json();
  if (recording.frames.length === 0) return tell(`No step was recorded. ${recording.ending}`);
  tell(recording.cap);
  start(player, recording);
}

document.querySelectorAll('.stepper').forEach(load);
