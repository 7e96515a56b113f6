// The buttons, keys, scrubber and link that choose the step.

import { byId, grouped, setText } from './dom.js';

/** @import { Landmarks } from './landmarks.js' */
/** @import { Replay } from './replay.js' */

const PAGE_STEPS = 100;

/** Browsers refuse to change the address many times a second. */
const ADDRESS_DELAY_MS = 200;

/** @type {Record<string, string>} The button that each key presses. */
const KEYS = {
  Home: 'first',
  ArrowUp: 'back-instruction',
  ArrowLeft: 'back',
  ' ': 'play',
  ArrowRight: 'forward',
  ArrowDown: 'forward-instruction',
  End: 'last',
  d: 'enlarge',
  s: 'source',
};

export class Controls {
  /**
   * @param {Replay} replay
   * @param {Landmarks} landmarks
   * @param {(index: number) => void} show
   */
  constructor(replay, landmarks, show) {
    const { from, runSteps } = replay.recording;
    const to = from + replay.length - 1;
    this.replay = replay;
    this.show = show;
    /** The request for the next frame while playing, or 0. */
    this.frame = 0;
    this.addressTimer = 0;
    this.inputs = /** @type {HTMLInputElement[]} */ ([byId('scrubber'), byId('number')]);
    for (const input of this.inputs) {
      Object.assign(input, { min: from, max: to });
      const when = input.type === 'range' ? 'input' : 'change';
      input.addEventListener(when, () => this.go(input.valueAsNumber - from));
    }
    byId('number').style.width = `${String(to).length + 1}ch`;
    const window = replay.length === runSteps ? '' : ` (${grouped(from)} to ${grouped(to)} here)`;
    setText(byId('of'), `of ${grouped(runSteps)}${window}`);
    const actions = {
      first: () => this.go(0),
      'back-instruction': () => this.go(landmarks.instruction(-1)),
      back: () => this.go(replay.index - 1),
      play: () => (this.frame ? this.pause() : this.play()),
      forward: () => this.go(replay.index + 1),
      'forward-instruction': () => this.go(landmarks.instruction(1)),
      last: () => this.go(replay.length - 1),
      enlarge: () => document.body.classList.toggle('enlarged'),
    };
    Object.entries(actions).forEach(([id, action]) => byId(id).addEventListener('click', action));
    document.addEventListener('keydown', (event) => this.press(event));
    addEventListener('hashchange', () => this.followLink());
  }

  followLink() {
    const step = location.hash.match(/^#step=(\d+)$/)?.[1];
    this.go(step ? Number(step) - this.replay.recording.from : 0);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { id } = /** @type {Element} */ (event.target);
    if (event.ctrlKey || event.metaKey || event.altKey || id === 'number' || id === 'speed') {
      return;
    }
    const button = KEYS[event.key] ?? KEYS[event.key.toLowerCase()];
    if (button) {
      byId(button).click();
    } else if (event.key === 'PageUp' || event.key === 'PageDown') {
      this.go(this.replay.index + (event.key === 'PageUp' ? -PAGE_STEPS : PAGE_STEPS));
    } else {
      return;
    }
    event.preventDefault();
  }

  /**
   * Stops playing, and shows a step or the nearest that there is.
   * @param {number} index
   */
  go(index) {
    this.pause();
    this.move(Number.isNaN(index) ? this.replay.index : index);
  }

  /** @param {number} index */
  move(index) {
    this.show(Math.max(0, Math.min(Math.round(index), this.replay.length - 1)));
    const number = String(this.replay.recording.from + this.replay.index);
    this.inputs.forEach((input) => (input.value = number));
    byId('link').setAttribute('href', `#step=${number}`);
    clearTimeout(this.addressTimer);
    const keep = () => history.replaceState(null, '', `#step=${number}`);
    this.addressTimer = setTimeout(keep, ADDRESS_DELAY_MS);
  }

  play() {
    const { replay } = this;
    let position = replay.index === replay.length - 1 ? 0 : replay.index + 1;
    let before = performance.now();
    const tick = () => {
      const now = performance.now();
      const speed = Number(/** @type {HTMLSelectElement} */ (byId('speed')).value);
      position += ((now - before) / 1000) * speed;
      before = now;
      if (Math.floor(position) !== replay.index) {
        this.move(Math.floor(position));
      }
      this.frame = requestAnimationFrame(tick);
      if (replay.index === replay.length - 1) {
        this.pause();
      }
    };
    setText(byId('play'), 'Pause');
    tick();
  }

  pause() {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    setText(byId('play'), 'Play');
  }
}
