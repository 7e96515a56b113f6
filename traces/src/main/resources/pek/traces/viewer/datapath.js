// What a step does to each block, wire and bus of the diagram. It knows nothing of geometry.

import { cellOf, meaning, notation } from './notation.js';

/** @import { Replay } from './replay.js' */
/** @import { Step, Word } from './types.js' */

/**
 * @typedef {[name: string, value: string, role?: string]} Slot The role is a bus, or `on`.
 * @typedef {{word: Word | null, source: string, term: string}} Bus
 * @typedef {object} Picture
 * @property {Record<string, Slot[]>} slots By block.
 * @property {Set<string>} lit Blocks, and wires as `from>to`.
 * @property {Record<string, Bus>} buses
 */

/** The block of each source and destination that is not in the register file. */
const HOMES = new Map(
  Object.entries({
    commonMemory: 'AD1 AD2 RD1 RD2 WR1 WR2',
    globalStack: 'FT1 FT2 GS1 GS2 BIND1',
    trailStack: 'TP UNDO',
    sequencer: 'UPC JR TV',
    immediate: 'IMM',
    alu: 'Q',
    processMemory: 'E B PM',
    hardwareStack: 'HS',
    cam: 'CX',
  }).flatMap(([block, names]) => names.split(' ').map((name) => [name, block])),
);

const MATCHER_CONDITION = /^(TAG[12]|REF|UNBOUND|SAME|OLDER)/;

/** One step's picture. The replay must be at the state before the step. */
export class Datapath {
  /**
   * @param {Replay} replay
   * @param {Step} step
   * @param {Record<string, string>} fields
   */
  constructor(replay, step, fields) {
    this.replay = replay;
    this.step = step;
    this.fields = fields;
    this.writes = step.writes.filter((write) => !write.byHost);
    this.trapped = fields.destination === 'BIND1' && !this.written('globalStack');
    this.multiway = step.site.modules.includes('multiwayJump');
    this.matching = this.multiway || MATCHER_CONDITION.test(fields.condition);
  }

  /** @returns {Picture} */
  picture() {
    const { fields, step } = this;
    const bypassed = fields.y === 'R' || fields.y === 'S';
    const yFrom = bypassed ? fields[fields.y.toLowerCase()] : 'ALU';
    return {
      buses: {
        r: this.bus(step.r, fields.r, `from ${fields.r}`),
        s: this.bus(step.s, fields.s, `from ${fields.s}`),
        y: this.bus(step.y, yFrom, `to ${fields.destination}`),
      },
      lit: this.lit(),
      slots: {
        commonMemory: ['1', '2'].flatMap((port) => this.port(port)),
        trailStack: this.trail(),
        globalStack: ['1', '2'].flatMap((side) => this.cell(side)),
        matcher: this.matcher(),
        sequencer: this.sequencer(),
        registerFile: this.registers(),
        alu: this.alu(),
        bypass: bypassed ? [['', `${fields.y}→Y`, 'y']] : [],
        immediate: this.immediate(),
        processMemory: this.process(),
        hardwareStack: this.stack('hardwareStack', 'HS'),
        cam: [...this.stack('coprocessorStack', 'CX'), ...this.coprocessor()],
      },
    };
  }

  /**
   * An immediate has no frame yet, so a variable or a skeleton in it means no term.
   * @param {Word | null} word
   * @param {string} origin
   * @param {string} source
   * @returns {Bus}
   */
  bus(word, origin, source) {
    const unframed = origin === 'IMM' && /GVAR|LIST|STR/.test(word?.tag ?? '');
    const term = unframed ? '' : meaning(this.replay, word);
    return { word, source: word === null ? 'idle' : source, term };
  }

  lit() {
    const { fields } = this;
    const lit = new Set(this.step.site.modules);
    /** @type {(when: unknown, ...names: string[]) => void} */
    const light = (when, ...names) => names.forEach((name) => when && lit.add(name));
    for (const bus of ['r', 's']) {
      const name = bus.toUpperCase();
      light(fields[bus] !== 'NONE', `${HOMES.get(fields[bus]) ?? 'registerFile'}>${bus}`);
      light(fields[bus] === 'IMM', 'immediate');
      light(fields.y === name, `${bus}>bypass`, 'bypass>y');
      const selects = [fields.frame, fields.tag].some((select) => select[0] === name);
      const computes = bus === 's' ? /PASS_S|ADD|SUB|AND|OR|STEP/ : /^(?!PASS_S)/;
      const used = fields.alu !== 'NONE' && (selects || computes.test(fields.alu));
      light(used && fields[bus] !== 'NONE', `${bus}>alu`);
    }
    light(fields.y === 'ALU', 'alu>y');
    light(fields.register !== 'NONE', 'alu>registerFile');
    light(fields.destination !== 'NONE', `y>${HOMES.get(fields.destination)}`);
    light(fields.sequence !== 'NEXT' || this.trapped, 'sequencer');
    light(this.matching || this.trapped, 'matcher', 'globalStack>matcher', 'matcher>sequencer');
    light(this.written('trailStack')?.action === 'push', 'globalStack>trailStack');
    light(this.written('trailStack')?.action === 'pop', 'trailStack>globalStack');
    return lit;
  }

  /** @param {string} target */
  written(target) {
    return this.writes.find((write) => write.target === target);
  }

  /**
   * A source or destination: the word on its bus if the step uses it, and otherwise what it holds.
   * @param {string} name
   * @param {Word | null} held
   * @param {(word: Word | null) => string} text
   * @returns {Slot}
   */
  slot(name, held, text = notation) {
    const { fields, step } = this;
    if (fields.destination === name) {
      return [name, text(this.written(name)?.now ?? step.y), 'y'];
    }
    const bus = fields.r === name ? 'r' : fields.s === name ? 's' : null;
    return bus ? [name, text(step[bus]), bus] : [name, text(held)];
  }

  /** @param {Word | null} word */
  readable = (word) => meaning(this.replay, word) || notation(word);

  /**
   * @param {string} port
   * @returns {Slot[]}
   */
  port(port) {
    const address = this.replay.register('AD' + port);
    const writing = this.fields.destination === 'WR' + port;
    const word = this.replay.read('commonMemory', address.value);
    const unframed = (/** @type {Word | null} */ w) => notation(w && { ...w, frame: 0 });
    return [this.slot('AD' + port, address), this.slot((writing ? 'WR' : 'RD') + port, word, unframed)];
  }

  /**
   * @param {string} side
   * @returns {Slot[]}
   */
  cell(side) {
    const { replay, fields } = this;
    const held = replay.register('FT' + side);
    const ft = fields.destination === 'FT' + side && this.step.y ? this.step.y : held;
    const binding = side === '1' && fields.destination === 'BIND1';
    const slot = this.slot(
      binding ? 'BIND1' : 'GS' + side,
      replay.read('globalStack', cellOf(replay, ft)),
      (word) => (word?.tag === 'RAW' ? 'unbound' : this.readable(word)),
    );
    if (binding && this.trapped) {
      slot[1] = 'traps';
    } else if (ft.tag !== 'GVAR' && !slot[2]) {
      slot[1] = '';
    }
    return [this.slot('FT' + side, held), slot];
  }

  /** @returns {Slot[]} */
  trail() {
    const { depth } = this.replay.part('trailStack');
    const changes = this.writes.filter((write) => write.target === 'trailStack');
    const pushed = changes.filter((write) => write.action === 'push');
    const after = depth + 2 * pushed.length - changes.length;
    const slots = [this.slot('TP', { frame: 0, tag: 'RAW', value: after })];
    if (pushed.length > 0) {
      const what = pushed.length > 1 ? `×${pushed.length}` : String(pushed[0].now.value);
      slots.push(['push', what, 'on']);
    } else if (this.fields.destination === 'UNDO') {
      slots.push(this.slot('UNDO', null), ['pops', String(changes.length), 'on']);
    }
    return slots;
  }

  /** @param {string} side */
  classOf(side) {
    const ft = this.replay.register('FT' + side);
    if (ft.tag !== 'GVAR') {
      const known = this.replay.recording.termClasses.includes(ft.tag);
      return known ? ft.tag.toLowerCase() : 'other';
    }
    const cell = this.replay.read('globalStack', cellOf(this.replay, ft));
    return cell === null ? '?' : cell.tag === 'RAW' ? 'unbound' : 'ref';
  }

  /** @returns {Slot[]} */
  matcher() {
    const { fields, replay } = this;
    const asked = this.multiway ? fields.sequence : this.matching ? fields.condition : '';
    const sides = asked.match(/[12]$/)?.[0] ?? (asked ? '12' : this.trapped ? '1' : '');
    /** @type {Slot[]} */
    const slots = [...sides].map((side) => [side, this.classOf(side), 'on']);
    const cases = sides === '12' ? replay.recording.pairClasses : replay.recording.termClasses;
    const index = this.step.next - Number(fields.imm_value);
    if (this.multiway && !this.trapped && index in cases) {
      slots.push(['case', String(index), 'on'], ['', cases[index].toLowerCase(), 'on']);
    }
    return slots;
  }

  /** @returns {Slot[]} */
  sequencer() {
    const { fields, step } = this;
    const jumps = step.next !== step.site.address + 1;
    const operation = fields.sequence.toLowerCase();
    const decides = fields.condition !== 'ALWAYS' && !/HOST|HALT/.test(fields.sequence);
    /** @type {Slot} */
    let action = [operation, decides ? (jumps ? 'taken' : 'not taken') : '', 'on'];
    if (this.trapped || operation === 'next') {
      action = this.trapped ? ['trap', 'to TV', 'on'] : ['', ''];
    }
    const vector = fields.destination === 'TV' ? 'TV' : 'JR';
    const here = step.site.address;
    return [
      fields.r === 'UPC' || fields.s === 'UPC' ? this.slot('UPC', null) : ['address', `${here}`],
      action,
      ['next', String(step.next), jumps ? 'on' : undefined],
      this.slot(vector, this.replay.register(vector)),
    ];
  }

  /** @returns {Slot[]} */
  registers() {
    const { fields, step } = this;
    /** @type {Slot[]} */
    const slots = [];
    for (const bus of /** @type {const} */ (['r', 's'])) {
      if (fields[bus] !== 'NONE' && !HOMES.has(fields[bus])) {
        slots.push([fields[bus], this.readable(step[bus]), bus]);
      }
    }
    const result = this.written('registerFile');
    return result ? [...slots, [fields.register, this.readable(result.now), 'y']] : slots;
  }

  /** @returns {Slot[]} */
  alu() {
    const { fields, replay } = this;
    const loaded = this.written('flags');
    const bits = (loaded?.now ?? replay.register('flags')).value;
    const letters = [...'ZNCV'].map((letter, i) => (bits & (1 << i) ? letter : '-')).join('');
    const shifted = fields.destination === 'Q' ? undefined : this.written('Q');
    const result = fields.y === 'ALU' ? this.step.y : this.written('registerFile')?.now;
    return [
      fields.alu === 'NONE' ? ['', ''] : [fields.alu, '', 'on'],
      result ? ['', notation(result), 'y'] : ['', ''],
      ['flags', letters, loaded && 'on'],
      shifted ? ['Q', notation(shifted.now), 'on'] : this.slot('Q', replay.register('Q')),
    ];
  }

  /** @returns {Slot[]} */
  immediate() {
    const bus = this.fields.r === 'IMM' ? 'r' : 's';
    const word = this.fields[bus] === 'IMM' ? this.step[bus] : null;
    return word ? [word.tag, String(word.value)].map((text) => ['', text, bus]) : [];
  }

  /** @returns {Slot[]} */
  process() {
    const { fields, replay } = this;
    const slots = ['E', 'B'].map((name) => this.slot(name, replay.register(name)));
    const [, value, role] = this.slot('PM', null);
    return role
      ? [...slots, [`PM[${fields.base}-${fields.offset}]`, '', 'on'], ['', value, role]]
      : slots;
  }

  /**
   * @param {string} target
   * @param {string} name
   * @returns {Slot[]}
   */
  stack(target, name) {
    const last = this.writes.filter((write) => write.target === target).pop();
    const depth = last ? last.at + Number(last.action === 'push') : this.replay.part(target).depth;
    const [, value, role] = this.slot(name, null);
    /** @type {Slot[]} */
    const slots = [['depth', String(depth), last && 'on']];
    return role ? [...slots, [role === 'y' ? 'push' : 'pop', '', role], ['', value, role]] : slots;
  }

  /** @returns {Slot[]} */
  coprocessor() {
    const flag = this.written('cxOk');
    if (flag) {
      return [
        ['start', this.fields.coprocessor, 'on'],
        ['ok', flag.now.value ? 'yes' : 'no', 'on'],
      ];
    }
    return [];
  }
}
