// Steps through the frames that the server traced. Nothing about the algorithms is computed here.
import { drawMatrix } from '../drawing/matrix.js';
import { drive, markCurrent, repaint } from '../drawing/player.js';
import { rowsPainter } from '../drawing/rows.js';
import { triePainter } from './trie.js';

const PLAY_INTERVAL_MILLIS = 1400;

function start(player) {
  const steps = JSON.parse(player.dataset.steps);
  const painters = [rowsPainter(steps), triePainter(steps), (step) => drawMatrix(step.matrix)];
  const phases = [...new Set(steps.map((step) => step.phase))];
  const phaseButtons = phases.length > 1 ? phases.map(phaseButton) : [];

  function phaseButton(phase) {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: phase });
    button.className = 'quiet small';
    button.addEventListener('click', () => go(steps.findIndex((step) => step.phase === phase)));
    return button;
  }

  function show(index) {
    const step = steps[index];
    repaint(player.querySelector('.picture'), painters.flatMap((paint) => paint(step)));
    player.querySelector('.caption').textContent = step.caption;
    player.querySelectorAll('.pseudocode li').forEach((line, i) => markCurrent(line, i + 1 === step.line));
    phaseButtons.forEach((button) => markCurrent(button, button.textContent === step.phase));
  }

  player.querySelector('.phases').append(...phaseButtons);
  const go = drive(player, steps.length, show, PLAY_INTERVAL_MILLIS);
}

document.querySelectorAll('.player').forEach(start);
