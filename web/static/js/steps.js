// A history that forgets nothing. Any state may hold typed code, so a new one goes in before those that were undone.
export class Steps {
  #states;
  #at = 0;

  constructor(first) {
    this.#states = [first];
  }

  get current() {
    return this.#states[this.#at];
  }

  add(state) {
    this.#states.splice(++this.#at, 0, state);
  }

  /** Back is -1, and forward is 1. */
  canGo(way) {
    return this.#at + way in this.#states;
  }

  go(way) {
    if (this.canGo(way)) this.#at += way;
  }
}
