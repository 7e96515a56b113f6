// The machine's state at any step, reached by applying or taking back recorded writes.

/** @import { Recording, Step, Word, Write } from './types.js' */

const STEP_SIZE = 7;
const WRITE_SIZE = 4;
const ACTIONS = ['set', 'push', 'pop'];

/** A register, a memory or a stack. */
class Part {
  /**
   * @param {Recording['state'][number]} first
   * @param {number} block
   */
  constructor(first, block) {
    this.name = first.name;
    /** Words from here on were zero at first. */
    this.firstSize = first.size;
    /** For a stack: how many words it holds now. */
    this.depth = first.size;
    /** One more than the highest address that is ever in use. */
    this.extent = first.size;
    /** @type {Map<number, number>} Word numbers by address. */
    this.words = new Map();
    for (const [number, words] of Object.entries(first.blocks)) {
      words.forEach((word, i) => this.words.set(Number(number) * block + i, word));
    }
  }
}

export class Replay {
  /** @param {Recording} recording */
  constructor(recording) {
    const { steps, writes } = recording;
    this.recording = recording;
    this.length = steps.length / STEP_SIZE;
    /** The step that is shown, from 0. */
    this.index = 0;
    this.parts = recording.state.map((first) => new Part(first, recording.block));
    this.byName = new Map(this.parts.map((part) => [part.name, part]));
    /** How many writes the state has had. */
    this.applied = steps[STEP_SIZE - 1];
    /** For each step, where its writes and the host's end. */
    this.ends = Int32Array.from({ length: this.length }, (_, i) => steps[(i + 1) * STEP_SIZE - 1]);
    for (const event of recording.events) {
      this.ends[event.step] = event.writesEnd;
    }
    let ns = recording.startNs;
    this.endsNs = Float64Array.from(
      { length: this.length },
      (_, i) => (ns += this.site(i).cycleNs + steps[i * STEP_SIZE + 1]),
    );
    /** @type {Set<number>} */
    this.writtenRegisters = new Set();
    for (let at = 0; at < writes.length; at += WRITE_SIZE) {
      const part = this.parts[Math.floor(writes[at] / ACTIONS.length)];
      part.extent = Math.max(part.extent, writes[at + 1] + 1);
      if (part.name === 'registerFile') {
        this.writtenRegisters.add(writes[at + 1]);
      }
    }
  }

  /** @param {number} index */
  site(index) {
    return this.recording.sites[this.recording.steps[index * STEP_SIZE]];
  }

  /** @param {string} name */
  part(name) {
    return /** @type {Part} */ (this.byName.get(name));
  }

  /**
   * @param {number} number
   * @returns {Word}
   */
  word(number) {
    const { words, tags } = this.recording;
    const at = 3 * number;
    return { frame: words[at], tag: tags[words[at + 1]], value: words[at + 2] };
  }

  /**
   * A word of a memory; null if the page does not have it.
   * @param {string} name
   * @param {number} at
   */
  read(name, at) {
    const part = this.part(name);
    const number = part.words.get(at) ?? (at >= part.firstSize ? 0 : -1);
    return number < 0 ? null : this.word(number);
  }

  /**
   * A register outside the register file. The page has them all.
   * @param {string} name
   */
  register(name) {
    return /** @type {Word} */ (this.read(name, 0));
  }

  /**
   * Goes to the state that a step starts from.
   * @param {number} index
   */
  before(index) {
    this.index = index;
    this.moveTo(index === 0 ? 0 : this.ends[index - 1]);
  }

  /** Goes on to the state after the step and the host's answer to it. */
  after() {
    this.moveTo(this.ends[this.index]);
  }

  /** @param {number} count */
  moveTo(count) {
    while (this.applied < count) {
      this.apply(this.applied++, true);
    }
    while (this.applied > count) {
      this.apply(--this.applied, false);
    }
  }

  /**
   * @param {number} number
   * @param {boolean} forward
   */
  apply(number, forward) {
    const { writes } = this.recording;
    const at = number * WRITE_SIZE;
    const part = this.parts[Math.floor(writes[at] / ACTIONS.length)];
    const action = ACTIONS[writes[at] % ACTIONS.length];
    part.words.set(writes[at + 1], writes[at + (forward ? 3 : 2)]);
    if (action !== 'set') {
      part.depth = writes[at + 1] + ((action === 'push') === forward ? 1 : 0);
    }
  }

  /** @returns {Step} */
  step() {
    const { index, recording } = this;
    const [, waitNs, r, s, y, next, ownEnd] = recording.steps.slice(
      index * STEP_SIZE,
      (index + 1) * STEP_SIZE,
    );
    /** @type {Write[]} */
    const writes = [];
    for (let i = index === 0 ? 0 : this.ends[index - 1]; i < this.ends[index]; i++) {
      const [kind, at, old, now] = recording.writes.slice(i * WRITE_SIZE, (i + 1) * WRITE_SIZE);
      writes.push({
        target: this.parts[Math.floor(kind / ACTIONS.length)].name,
        action: ACTIONS[kind % ACTIONS.length],
        at,
        old: this.word(old),
        now: this.word(now),
        byHost: i >= ownEnd,
      });
    }
    const bus = (/** @type {number} */ number) => (number < 0 ? null : this.word(number));
    const endNs = this.endsNs[index];
    return { site: this.site(index), waitNs, endNs, r: bus(r), s: bus(s), y: bus(y), next, writes };
  }
}
