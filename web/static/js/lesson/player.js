// Steps through the frames that the server traced. Nothing about the algorithms is computed here.
import { rowsPainter } from './rows.js';
import { triePainter } from './trie.js';

const PLAY_INTERVAL_MILLIS = 1400;

// What a picture too wide for its frame scrolls to: the first of these that the step has.
const FOCUSES = ['.written', '.equal, .different', '.read', '.pointer, .current'];

function start(player) {
  const steps = JSON.parse(player.dataset.steps);
  const picture = player.querySelector('.picture');
  const slider = player.querySelector('input[type="range"]');
  const playButton = player.querySelector('[data-play]');
  const painters = [rowsPainter(steps), triePainter(steps)];
  const phases = [...new Set(steps.map((step) => step.phase))];
  const phaseButtons = phases.length > 1 ? phases.map(phaseButton) : [];
  let current = 0;
  let timer = null;

  function phaseButton(phase) {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: phase });
    button.className = 'quiet small';
    button.addEventListener('click', () => go(steps.findIndex((step) => step.phase === phase)));
    return button;
  }

  function show(index) {
    current = Math.max(0, Math.min(steps.length - 1, index));
    const step = steps[current];
    const scrolled = picture.scrollLeft;
    picture.replaceChildren(...painters.flatMap((paint) => paint(step)));
    picture.scrollLeft = scrolled;
    keepInView(picture, FOCUSES.map((marks) => picture.querySelector(marks)).find(Boolean));
    player.querySelector('.caption').textContent = step.caption;
    player.querySelector('[data-position]').textContent = `Step ${current + 1} of ${steps.length}`;
    slider.value = current + 1;
    player.querySelectorAll('.pseudocode li').forEach((line, i) => markCurrent(line, i + 1 === step.line));
    phaseButtons.forEach((button) => markCurrent(button, button.textContent === step.phase));
    // A button that is really disabled would drop the keyboard's focus.
    player.querySelector('[data-move="-1"]').ariaDisabled = String(current === 0);
    player.querySelector('[data-move="1"]').ariaDisabled = String(current === steps.length - 1);
    if (current === steps.length - 1) pause();
  }

  function go(index) {
    pause();
    show(index);
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    playButton.textContent = 'Play';
  }

  function play() {
    if (current === steps.length - 1) show(0);
    timer = setInterval(() => show(current + 1), PLAY_INTERVAL_MILLIS);
    playButton.textContent = 'Pause';
  }

  for (const button of player.querySelectorAll('[data-move]')) {
    button.addEventListener('click', () => go(current + Number(button.dataset.move)));
  }
  playButton.addEventListener('click', () => (timer === null ? play() : pause()));
  slider.addEventListener('input', () => go(slider.valueAsNumber - 1));
  document.addEventListener('keydown', (event) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // Fields keep their arrows, and so does a picture that needs them to scroll.
    const scrolls = event.target === picture && picture.scrollWidth > picture.clientWidth;
    if (!move || scrolls || event.target.matches('input') || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(current + move);
  });

  player.querySelector('.phases').append(...phaseButtons);
  player.hidden = false;
  show(0);
}

function markCurrent(element, isCurrent) {
  element.ariaCurrent = isCurrent ? 'step' : null;
}

/** Scrolls sideways only: scrollIntoView would also move the page away from the buttons. */
function keepInView(picture, element) {
  if (!element) return;
  const frame = picture.getBoundingClientRect();
  const middle = element.getBoundingClientRect().left - frame.left;
  if (middle < frame.width * 0.3 || middle > frame.width * 0.85) picture.scrollLeft += middle - frame.width * 0.6;
}

document.querySelectorAll('.player').forEach(start);
