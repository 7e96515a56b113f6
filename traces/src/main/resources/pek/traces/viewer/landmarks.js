// Finds steps: those that start a PEK instruction, and those of given microwords.

import { samePlace } from './code.js';

/** @import { Replay } from './replay.js' */
/** @import { Level, Site } from './types.js' */

export class Landmarks {
  /** @param {Replay} replay */
  constructor(replay) {
    this.replay = replay;
    /** 1 for each step that starts a PEK instruction. Runtime routines belong to their caller. */
    this.starts = new Uint8Array(replay.length);
    /** @type {Site | undefined} */
    let opener;
    for (let i = 0; i < replay.length; i++) {
      const site = replay.site(i);
      if (site.instruction && (site === opener || !samePlace(site.instruction, opener?.instruction))) {
        this.starts[i] = 1;
        opener = site;
      }
    }
    if (opener === undefined) {
      this.starts.fill(1);
    }
  }

  /**
   * The nearest other step that passes a test, or -1.
   * @param {number} direction
   * @param {(index: number) => unknown} test
   */
  find(direction, test, from = this.replay.index + direction) {
    for (let i = from; i >= 0 && i < this.replay.length; i += direction) {
      if (test(i)) {
        return i;
      }
    }
    return -1;
  }

  /** @param {number} direction */
  instruction(direction) {
    const found = this.find(direction, (i) => this.starts[i]);
    return found >= 0 ? found : direction * this.replay.length;
  }

  /**
   * Where control next enters these words, going round the ends of the recording.
   * @param {Site[]} sites
   * @param {number} direction
   */
  entry(sites, direction) {
    const { replay } = this;
    const wanted = new Set(sites);
    /** @param {number} i */
    const enters = (i) => wanted.has(replay.site(i)) && (i === 0 || !wanted.has(replay.site(i - 1)));
    const found = this.find(direction, enters);
    return found >= 0 ? found : this.find(direction, enters, direction > 0 ? 0 : replay.length - 1);
  }

  /**
   * The latest word, up to the present step's, that has a place at this level.
   * @param {Level} level
   */
  latest(level) {
    const found = this.find(-1, (i) => this.replay.site(i)[level], this.replay.index);
    return found < 0 ? undefined : this.replay.site(found);
  }
}
