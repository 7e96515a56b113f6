// PEK's block diagram. The source buses run between two rows of blocks, and Y runs round both.

import { appendSvg, clip, setText } from './dom.js';

/** @import { Picture } from './datapath.js' */

/**
 * A block's name, title and share of its row, and whether it drives R and S and takes Y.
 * @typedef {[name: string, title: string, weight: number, drives: boolean, takes: boolean]} Plan
 */

/** @type {Plan[]} */
const UPPER_ROW = [
  ['commonMemory', 'Common memory', 160, true, true],
  ['trailStack', 'Trail, undo', 98, true, true],
  ['globalStack', 'Global stack', 196, true, true],
  ['matcher', 'Matching', 102, false, false],
  ['sequencer', 'Sequencer', 142, true, true],
];

/** @type {Plan[]} */
const LOWER_ROW = [
  ['registerFile', 'Register file', 158, true, false],
  ['alu', 'ALU', 134, false, false],
  ['bypass', 'Bypass', 62, false, false],
  ['immediate', 'Immediate', 86, true, false],
  ['processMemory', 'Process memory', 130, true, true],
  ['hardwareStack', 'Hardware stack', 122, true, true],
  ['cam', 'CAM', 82, true, true],
];

const LEFT = 26;
const RIGHT = 836;
const RAIL = 7;
const UPPER = 35;
const LOWER = 280;
const BLOCK_HEIGHT = 112;
const BAND_HEIGHT = 27;

/** @type {Record<string, number>} The top of each bus. */
const BANDS = { r: 175, s: 224, y: 420 };

const SLOTS = 4;
const SLOT_HEIGHT = 21;

/** The widest that a character of the 12-pixel fixed-pitch font may be. */
const PITCH = 7.3;

const TERM_LEFT = 520;

export class Diagram {
  /**
   * @param {Element} svg
   * @param {boolean} withCam
   */
  constructor(svg, withCam) {
    svg.setAttribute('viewBox', `0 0 ${RIGHT + 4} ${BANDS.y + BAND_HEIGHT + 3}`);
    this.wireLayer = appendSvg(svg, 'g', {});
    /** @type {Map<string, Element>} The blocks and wires by their names in a picture. */
    this.parts = new Map();
    /** @type {Map<string, {columns: number, slots: Element[]}>} */
    this.blocks = new Map();
    /** @type {Record<string, {left: number, right: number}>} */
    this.edges = {};
    /** @type {number[]} Where wires cross the space between R and S. */
    this.crossings = [];
    const lower = withCam ? LOWER_ROW : LOWER_ROW.slice(0, -1);
    this.row(svg, lower, LOWER, (i) => (i === 0 ? 24 : withCam ? 6 : 11));
    this.aluWires();
    this.row(svg, UPPER_ROW, UPPER, () => 26);
    this.upperLinks();
    this.bands = Object.keys(BANDS).map((bus) => this.band(svg, bus));
  }

  /**
   * @param {Element} svg
   * @param {Plan[]} plans
   * @param {number} top
   * @param {(index: number) => number} gapAfter
   */
  row(svg, plans, top, gapAfter) {
    const gaps = plans.slice(1).reduce((sum, _, i) => sum + gapAfter(i), 0);
    const scale = (RIGHT - LEFT - gaps) / plans.reduce((sum, plan) => sum + plan[2], 0);
    let left = LEFT;
    plans.forEach(([name, title, weight, drives, takes], i) => {
      const width = weight * scale;
      const middle = left + width / 2;
      this.block(svg, name, title, left, top, width);
      if (drives) {
        this.outputs(name, this.clearOfWires(middle - 11, top), top);
      }
      if (takes) {
        const [from, to] = top === UPPER ? [RAIL, top] : [BANDS.y, top + BLOCK_HEIGHT];
        this.wire(`y>${name}`, 'y', middle, from, middle, to);
      }
      this.edges[name] = { left, right: left + width };
      left += width + gapAfter(i);
    });
  }

  /**
   * @param {Element} svg
   * @param {string} name
   * @param {string} title
   * @param {number} x
   * @param {number} y
   * @param {number} width
   */
  block(svg, name, title, x, y, width) {
    const transform = `translate(${x} ${y})`;
    const group = appendSvg(svg, 'g', { class: 'block', 'data-block': name, transform });
    if (name === 'alu') {
      const notch = `H${width / 2 - 9}l9 11l9 -11`;
      const d = `M0 0${notch}H${width}V${BLOCK_HEIGHT - 7}l-7 7H7l-7 -7z`;
      appendSvg(group, 'path', { class: 'outline', d });
    } else {
      appendSvg(group, 'rect', { class: 'outline', width, height: BLOCK_HEIGHT, rx: 6 });
    }
    appendSvg(group, 'text', { class: 'title', x: 7, y: 16 }, title);
    const slots = Array.from({ length: SLOTS }, (_, i) => {
      const top = 23 + i * SLOT_HEIGHT;
      const slot = appendSvg(group, 'g', { class: 'slot' });
      appendSvg(slot, 'rect', { x: 4, y: top, width: width - 8, height: SLOT_HEIGHT - 2, rx: 3 });
      appendSvg(slot, 'text', { x: 8, y: top + 14 });
      appendSvg(slot, 'text', { x: width - 8, y: top + 14, 'text-anchor': 'end' });
      appendSvg(slot, 'title', {});
      return slot;
    });
    this.parts.set(name, group);
    this.blocks.set(name, { columns: Math.floor((width - 15) / PITCH), slots });
  }

  /**
   * Moves an upper block's wires sideways until they are clear of the lower blocks' wires.
   * @param {number} x
   * @param {number} top
   */
  clearOfWires(x, top) {
    /** @param {number} shift */
    const isClear = (shift) => this.crossings.every((other) => Math.abs(x + shift + 22 - other) > 20);
    return x + (top === UPPER ? ([0, 10, -10, 20, -20, 30, -30].find(isClear) ?? 0) : 0);
  }

  /**
   * A block's wires to R and S. One of them passes behind the nearer bus.
   * @param {string} name
   * @param {number} x
   * @param {number} top
   */
  outputs(name, x, top, style = '') {
    ['r', 's'].forEach((bus, i) => {
      const [from, to] =
        top === UPPER ? [top + BLOCK_HEIGHT, BANDS[bus]] : [top, BANDS[bus] + BAND_HEIGHT];
      this.wire(`${name}>${bus}`, `${bus} ${style}`, x + 22 * i, from, x + 22 * i, to);
    });
  }

  aluWires() {
    const { alu, registerFile } = this.edges;
    const bottom = LOWER + BLOCK_HEIGHT;
    for (const [name, spread] of Object.entries({ alu: 40, bypass: 11 })) {
      const x = (this.edges[name].left + this.edges[name].right) / 2;
      this.wire(`r>${name}`, 'r', x - spread, BANDS.r + BAND_HEIGHT, x - spread, LOWER);
      this.wire(`s>${name}`, 's', x + spread, BANDS.s + BAND_HEIGHT, x + spread, LOWER);
      this.wire(`${name}>y`, 'y', x, bottom, x, BANDS.y);
    }
    // Q is seldom a source or a destination, so its wires show only when they are used.
    this.outputs('alu', (alu.left + alu.right) / 2 - 11, LOWER, 'rare');
    this.wire('y>alu', 'y rare', alu.right - 24, BANDS.y, alu.right - 24, bottom);
    this.wire('alu>registerFile', 'y', alu.left, LOWER + 52, registerFile.right, LOWER + 52);
  }

  upperLinks() {
    const { globalStack, trailStack, matcher, sequencer } = this.edges;
    const y = UPPER + 52;
    this.wire('globalStack>trailStack', '', globalStack.left, y - 12, trailStack.right, y - 12);
    this.wire('trailStack>globalStack', '', trailStack.right, y + 12, globalStack.left, y + 12);
    this.wire('globalStack>matcher', '', globalStack.right, y, matcher.left, y);
    this.wire('matcher>sequencer', '', matcher.right, y, sequencer.left, y);
  }

  /**
   * A level or upright arrow.
   * @param {string} name
   * @param {string} style
   * @param {number} x1
   * @param {number} y1
   * @param {number} x2
   * @param {number} y2
   */
  wire(name, style, x1, y1, x2, y2) {
    const group = appendSvg(this.wireLayer, 'g', { class: `wire ${style}`, 'data-wire': name });
    const dx = Math.sign(x2 - x1);
    const dy = Math.sign(y2 - y1);
    const [x, y] = [x2 - 10 * dx, y2 - 10 * dy];
    const head = `M${x + 4 * dy} ${y + 4 * dx}L${x2 - 2 * dx} ${y2 - 2 * dy}L${x - 4 * dy} ${y - 4 * dx}z`;
    appendSvg(group, 'path', { class: 'shaft', d: `M${x1} ${y1}L${x} ${y}` });
    appendSvg(group, 'path', { class: 'head', d: head });
    this.parts.set(name, group);
    if (Math.min(y1, y2) < BANDS.s && Math.max(y1, y2) > BANDS.s && !style.includes('rare')) {
      this.crossings.push(x1);
    }
  }

  /**
   * @param {Element} svg
   * @param {string} bus
   */
  band(svg, bus) {
    const group = appendSvg(svg, 'g', { class: `bus ${bus}`, 'data-bus': bus });
    const top = BANDS[bus];
    const y = top + 18;
    if (bus === 'y') {
      const { left, right } = this.edges.sequencer;
      appendSvg(group, 'path', { d: `M${LEFT + 6} ${top + BAND_HEIGHT / 2}H8V${RAIL}H${(left + right) / 2 + 3}` });
    }
    appendSvg(group, 'rect', { x: LEFT, y: top, width: RIGHT - LEFT, height: BAND_HEIGHT, rx: 5 });
    appendSvg(group, 'text', { x: LEFT + 8, y }, `${bus.toUpperCase()} bus`);
    const source = appendSvg(group, 'text', { class: 'source', x: LEFT + 62, y });
    /** @type {(name: string, x: number) => Element} */
    const part = (name, x) => {
      appendSvg(group, 'text', { class: 'caption', x: x - 5, y, 'text-anchor': 'end' }, name);
      return appendSvg(group, 'text', { class: name, x, y });
    };
    const ground = { x: TERM_LEFT, y: top + 3, width: RIGHT - TERM_LEFT - 3, height: 21, rx: 3 };
    appendSvg(group, 'rect', { class: 'term-ground', ...ground });
    const term = appendSvg(group, 'text', { class: 'term', x: TERM_LEFT + 6, y });
    const hint = appendSvg(group, 'title', {});
    const [frame, tag, value] = [part('frame', 216), part('tag', 316), part('value', 428)];
    return { bus, group, source, frame, tag, value, term, hint };
  }

  /** @param {Picture} picture */
  show({ lit, slots, buses }) {
    this.parts.forEach((part, name) => part.classList.toggle('lit', lit.has(name)));
    this.blocks.forEach((block, name) => {
      block.slots.forEach((slot, i) => {
        const [label, value, role] = slots[name][i] ?? ['', ''];
        setText(slot.children[1], label);
        setText(slot.children[2], clip(value, block.columns - (label ? label.length + 1 : 0)));
        setText(slot.children[3], value);
        if (role) {
          slot.setAttribute('data-role', role);
        } else {
          slot.removeAttribute('data-role');
        }
      });
    });
    for (const band of this.bands) {
      const { word, source, term } = buses[band.bus];
      band.group.classList.toggle('lit', word !== null);
      band.group.classList.toggle('meant', term !== '');
      setText(band.source, source);
      setText(band.frame, String(word?.frame ?? ''));
      setText(band.tag, word?.tag ?? '');
      setText(band.value, String(word?.value ?? ''));
      setText(band.term, clip(term, 38));
      setText(band.hint, term);
    }
  }
}
