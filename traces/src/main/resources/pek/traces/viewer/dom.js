// Making and changing elements. Text only ever goes in as text.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {Element} parent
 * @param {string} tag
 */
export function appendHtml(parent, tag, className = '', text = '') {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  element.textContent = text;
  return element;
}

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function appendSvg(parent, tag, attributes, text = '') {
  const element = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.textContent = text;
  return element;
}

/**
 * Leaves equal text alone, which spares the browser a layout.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * Cuts text to a width in a fixed-pitch font, where East Asian characters take two columns.
 * @param {string} text
 * @param {number} columns
 */
export function clip(text, columns) {
  let kept = '';
  let used = 0;
  for (const character of text) {
    used += /[\u2e80-\u{10ffff}]/u.test(character) ? 2 : 1;
    if (used > columns) {
      return kept + '…';
    }
    kept += used < columns ? character : '';
  }
  return text;
}

const thousands = new Intl.NumberFormat('en');

/** @param {number} count */
export function grouped(count) {
  return thousands.format(count);
}
