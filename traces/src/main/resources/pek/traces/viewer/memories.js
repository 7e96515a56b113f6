// The register file, the memories and the stacks after a step, with its changes marked.

import { appendHtml } from './dom.js';
import { cellOf, meaning, notation, plainTag } from './notation.js';
import { Rows } from './rows.js';

/** @import { Replay } from './replay.js' */
/** @import { Row } from './rows.js' */
/** @import { Step, Word, Write } from './types.js' */

const MEMORY_TITLES = {
  registerFile: 'Register file',
  globalStack: 'Global stack',
  commonMemory: 'Common memory',
  processMemory: 'Process memory',
  trailStack: 'Trail',
  hardwareStack: 'Hardware stack',
  returnStack: 'Returns',
  coprocessorStack: 'CAM stack',
};

const STACKS = ['trailStack', 'hardwareStack', 'returnStack', 'coprocessorStack'];

export class Memories {
  /**
   * @param {HTMLElement} parent
   * @param {Replay} replay
   */
  constructor(parent, replay) {
    const { coprocessor, fields } = replay.recording;
    this.replay = replay;
    this.registerNames = fields.find(({ name }) => name === 'register')?.values.slice(1) ?? [];
    /** The registers that are ever anything but zero. */
    this.registers = [...this.registerNames.keys()].filter(
      (at) => replay.writtenRegisters.has(at) || replay.part('registerFile').words.get(at) !== 0,
    );
    parent.classList.toggle('four', coprocessor);
    this.panes = Object.entries(MEMORY_TITLES)
      .filter(([name]) => coprocessor || name !== 'coprocessorStack')
      .map(([name, title]) => {
        const section = appendHtml(parent, 'section', STACKS.includes(name) ? 'stack' : '');
        section.id = name;
        appendHtml(section, 'h2', '', title);
        return { name, section };
      })
      .map(({ name, section }) => ({ name, rows: new Rows(section) }));
  }

  /**
   * The registers that point into a memory, and where. The first one is kept in sight.
   * @param {string} name
   * @param {string} asm
   * @returns {[string, number][]}
   */
  pointers(name, asm) {
    const { replay } = this;
    /** @type {(names: string[], reversed: boolean) => string[]} */
    const order = (names, reversed) => (reversed ? names.reverse() : names);
    const value = (/** @type {string} */ register) => replay.register(register).value;
    switch (name) {
      case 'globalStack':
        return order(['FT1', 'FT2'], /\b(FT|GS)2\b/.test(asm))
          .filter((ft) => replay.register(ft).tag === 'GVAR')
          .map((ft) => [ft, cellOf(replay, replay.register(ft))]);
      case 'commonMemory':
        return order(['AD1', 'AD2'], /\b(AD|RD|WR)2\b/.test(asm)).map((ad) => [ad, value(ad)]);
      case 'processMemory':
        return order(['E', 'B'], value('B') > value('E')).map((base) => [base, value(base)]);
      default:
        return [];
    }
  }

  /** @param {Step} step */
  show(step) {
    for (const { name, rows } of this.panes) {
      const writes = step.writes.filter(({ target }) => target === name);
      const changes = new Map(writes.map((write) => [write.at, write]));
      const pointers = this.pointers(name, step.site.asm);
      const changed = writes.at(-1)?.at;
      const { depth, extent } = this.replay.part(name);
      /** @param {number} at */
      const rowAt = (at) => this.row(name, at, changes.get(at), pointers);
      if (name === 'registerFile') {
        const focus = changed === undefined ? rows.first + 1 : this.registers.indexOf(changed);
        rows.show(this.registers.length, focus, (i) => rowAt(this.registers[i]));
      } else if (STACKS.includes(name)) {
        const count = writes.reduce((most, write) => Math.max(most, write.at + 1), depth);
        rows.show(count, changed ?? depth - 1, rowAt);
      } else {
        const focus = changed ?? pointers[0]?.[1] ?? rows.focus;
        rows.show(Math.max(extent, focus + 1), focus, rowAt);
      }
    }
  }

  /**
   * @param {string} name
   * @param {number} at
   * @param {Write | undefined} change
   * @param {[string, number][]} pointers
   * @returns {Row}
   */
  row(name, at, change, pointers) {
    const popped = change?.action === 'pop';
    const word = popped ? change.old : this.replay.read(name, at);
    const text = notation(word);
    const unbound = name === 'globalStack' && word?.tag === 'RAW';
    const term = unbound ? `_G${at}, unbound` : this.term(name, word);
    const marks = change ? `changed ${change.byHost ? 'by-host' : ''}` : text === '0' ? 'quiet' : '';
    return {
      label: name === 'registerFile' ? this.registerNames[at] : String(at),
      text,
      meaning: term,
      badge: pointers.flatMap(([register, to]) => (to === at ? register : [])).sort().join(' '),
      hint: `${text}  ${term}` + (change?.action === 'set' ? `\nwas ${notation(change.old)}` : ''),
      style: marks + (popped ? ' popped' : ''),
    };
  }

  /**
   * @param {string} name
   * @param {Word | null} word
   */
  term(name, word) {
    if (word === null) {
      return 'not in this page';
    }
    if (name === 'commonMemory' && word.frame === 0 && /GVAR|LIST|STR/.test(word.tag)) {
      return plainTag(word) === 'GVAR' ? `G${word.value}` : ''; // A skeleton has no frame.
    }
    return meaning(this.replay, word);
  }
}
