// The 96 bits by field.

import { appendHtml, setText } from './dom.js';

/** @import { Field, Recording, Site } from './types.js' */

/**
 * @param {Site} site
 * @param {Field} field
 */
function fieldCode(site, field) {
  return Number(BigInt.asUintN(field.width, BigInt('0x' + site.word) >> BigInt(field.shift)));
}

/**
 * Each field's value by the field's name: an operation's name, or else a number in digits.
 * @param {Recording} recording
 * @param {Site} site
 */
export function decode(recording, site) {
  /** @type {Record<string, string>} */
  const values = {};
  for (const field of recording.fields) {
    const code = fieldCode(site, field);
    values[field.name] = field.values[code] ?? `${code}`;
  }
  return values;
}

export class FieldStrip {
  /**
   * @param {HTMLElement} parent
   * @param {Recording} recording
   */
  constructor(parent, recording) {
    this.cells = recording.fields.map((field) => {
      const cell = appendHtml(parent, 'div', 'field');
      const widest = Math.max(field.width, field.name.length, ...field.values.map((v) => v.length));
      cell.style.width = `${field.name === 'cycle' ? 6 : widest}ch`;
      cell.dataset.field = field.name;
      cell.title = `${field.meaning}: bits ${field.shift + field.width - 1} to ${field.shift}`;
      appendHtml(cell, 'span', 'name', field.name);
      const bits = appendHtml(cell, 'span', 'bits');
      return { field, cell, bits, value: appendHtml(cell, 'span', 'value') };
    });
  }

  /**
   * @param {Site} site
   * @param {Record<string, string>} values
   */
  show(site, values) {
    for (const { field, cell, bits, value } of this.cells) {
      const code = fieldCode(site, field);
      setText(bits, code.toString(2).padStart(field.width, '0'));
      setText(value, field.name === 'cycle' ? `${site.cycleNs} ns` : values[field.name]);
      cell.classList.toggle('set', code !== 0 && values[field.name] !== 'NEXT');
    }
  }
}
