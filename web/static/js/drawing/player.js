// The buttons, slider and keys that move through the steps of a lesson or of a student's program.

/** Calls `paint` with each step's index as it is reached. Returns the function that goes to a step. */
export function drive(player, count, paint, playIntervalMillis) {
  const slider = player.querySelector('input[type="range"]');
  const playButton = player.querySelector('[data-play]');
  let current = 0;
  let timer = null;

  function show(index) {
    current = Math.max(0, Math.min(count - 1, index));
    paint(current);
    player.querySelector('[data-position]').textContent = `Step ${current + 1} of ${count}`;
    slider.value = current + 1;
    // A button that is really disabled would drop the keyboard's focus.
    player.querySelector('[data-move="-1"]').ariaDisabled = String(current === 0);
    player.querySelector('[data-move="1"]').ariaDisabled = String(current === count - 1);
    if (current === count - 1) pause();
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
    if (current === count - 1) show(0);
    timer = setInterval(() => show(current + 1), playIntervalMillis);
    playButton.textContent = 'Pause';
  }

  slider.max = count;
  for (const button of player.querySelectorAll('[data-move]')) {
    button.addEventListener('click', () => go(current + Number(button.dataset.move)));
  }
  playButton.addEventListener('click', () => (timer === null ? play() : pause()));
  slider.addEventListener('input', () => go(slider.valueAsNumber - 1));
  document.addEventListener('keydown', (event) => {
    const { key, target } = event;
    const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
    // Fields keep their arrows, and so does a box that needs them to scroll.
    const keepsArrows = target.matches('input, textarea') || (target.matches('[tabindex="0"]') && target.scrollWidth > target.clientWidth);
    if (!move || keepsArrows || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(current + move);
  });
  player.hidden = false;
  show(0);
  return go;
}

export function markCurrent(element, isCurrent) {
  element.ariaCurrent = isCurrent ? 'step' : null;
}

// What a picture too wide for its frame scrolls to: the first of these that it has.
const FOCUSES = ['.written', '.equal, .different', '.read', '.pointer, .current'];

/** Scrolls sideways only: scrollIntoView would also move the page away from the buttons. */
export function repaint(picture, elements) {
  const scrolled = picture.scrollLeft;
  picture.replaceChildren(...elements);
  picture.scrollLeft = scrolled;
  const focus = FOCUSES.map((marks) => picture.querySelector(marks)).find(Boolean);
  if (!focus) return;
  const frame = picture.getBoundingClientRect();
  const middle = focus.getBoundingClientRect().left - frame.left;
  if (middle < frame.width * 0.3 || middle > frame.width * 0.85) picture.scrollLeft += middle - frame.width * 0.6;
}
