// A scrolling list that draws only the rows in sight, so that millions of them cost nothing.

import { appendHtml, setText } from './dom.js';

/**
 * @typedef {object} Row
 * @property {string} label
 * @property {string} text
 * @property {string} [meaning]
 * @property {string} [badge]
 * @property {string} [hint] The tooltip.
 * @property {string} [style] Class names.
 */

const ROW_CELLS = /** @type {const} */ (['label', 'text', 'meaning', 'badge']);
const ROW_REM = 1.25;

/** Browsers limit an element's height. A longer list scrolls in larger strides. */
const TALLEST_PIXELS = 4e6;

export class Rows {
  /** @param {HTMLElement} parent */
  constructor(parent) {
    this.element = appendHtml(parent, 'div', 'rows');
    this.window = appendHtml(this.element, 'div');
    this.spacer = appendHtml(this.element, 'div');
    this.count = 0;
    this.focus = 0;
    this.first = 0;
    this.inSight = 0;
    this.rowPixels = 1;
    this.pixels = 0;
    this.scrolledTo = 0;
    this.moving = false;
    /** @type {(index: number) => Row} */
    this.rowAt = () => ({ label: '', text: '' });
    new ResizeObserver(() => this.measure()).observe(this.element);
    this.element.addEventListener('scroll', () => this.follow());
    this.measure();
  }

  measure() {
    this.pixels = this.element.clientHeight;
    this.rowPixels = ROW_REM * parseFloat(getComputedStyle(document.documentElement).fontSize);
    this.inSight = Math.max(1, Math.floor(this.pixels / this.rowPixels + 0.1));
    this.show(this.count, this.focus, this.rowAt);
  }

  hiddenRows() {
    return Math.max(0, this.count - this.inSight);
  }

  /** How far the list can scroll, in pixels. */
  range() {
    return Math.min(this.hiddenRows() * this.rowPixels, TALLEST_PIXELS);
  }

  /**
   * Shows new contents, and moves only if the row in focus would be at the edge or beyond.
   * @param {number} count
   * @param {number} focus
   * @param {(index: number) => Row} rowAt
   */
  show(count, focus, rowAt) {
    Object.assign(this, { count, focus, rowAt });
    const margin = this.inSight > 5 ? 1 : 0;
    if (focus < this.first + margin || focus >= this.first + this.inSight - margin) {
      this.first = focus - Math.floor((this.inSight - 1) / 2);
    }
    this.first = Math.max(0, Math.min(this.first, this.hiddenRows()));
    this.spacer.style.height = `${this.range() && this.range() + this.pixels}px`;
    this.draw();
    if (!this.moving) {
      // Scrolling needs a layout, which should happen once, when every list has changed.
      this.moving = true;
      queueMicrotask(() => {
        this.moving = false;
        this.element.scrollTop = (this.first / (this.hiddenRows() || 1)) * this.range();
        this.scrolledTo = this.element.scrollTop;
      });
    }
  }

  /** The user has scrolled. */
  follow() {
    if (this.element.scrollTop !== this.scrolledTo) {
      this.scrolledTo = this.element.scrollTop;
      this.first = Math.round(Math.min(1, this.scrolledTo / (this.range() || 1)) * this.hiddenRows());
      this.draw();
    }
  }

  draw() {
    while (this.window.children.length < this.inSight) {
      const element = appendHtml(this.window, 'div', 'row');
      ROW_CELLS.forEach((cell) => appendHtml(element, 'span', cell));
    }
    let widest = 2;
    /** @type {HTMLElement[]} */ ([...this.window.children]).forEach((element, i) => {
      element.hidden = i >= this.inSight || this.first + i >= this.count;
      if (!element.hidden) {
        const row = this.rowAt(this.first + i);
        ROW_CELLS.forEach((cell, column) => setText(element.children[column], row[cell] ?? ''));
        element.className = `row ${row.style ?? ''}`;
        element.title = row.hint ?? '';
        widest = Math.max(widest, row.label.length);
      }
    });
    this.window.style.setProperty('--label', `${widest}ch`);
  }

  /**
   * The row under the pointer, or -1.
   * @param {Event} event
   */
  indexOf(event) {
    const row = /** @type {Element} */ (event.target).closest('.row');
    return row ? this.first + [...this.window.children].indexOf(row) : -1;
  }
}
