// Prolog, PEK code and microcode side by side. Lines are linked through the microwords they made.

import { byId, grouped, setText } from './dom.js';
import { Rows } from './rows.js';

/** @import { Replay } from './replay.js' */
/** @import { Row } from './rows.js' */
/** @import { Level, Place, Site } from './types.js' */

/**
 * @typedef {object} Listing
 * @property {string} name
 * @property {string[]} labels
 * @property {string[]} lines
 * @property {Map<number, Site[]>} sites The executed words of each line, by its index.
 * @property {Map<Site, number>} indexes The other way round.
 */

/**
 * @param {Place | undefined} a
 * @param {Place | undefined} b
 */
export function samePlace(a, b) {
  return !!a && !!b && a.line === b.line && a.file === b.file && a.name === b.name;
}

/**
 * @param {string} name
 * @param {string[]} labels
 * @param {string[]} lines
 * @param {[Site, number][]} placed
 * @returns {Listing}
 */
function makeListing(name, labels, lines, placed) {
  const sites = new Map();
  for (const [site, index] of placed) {
    if (!sites.has(index)) {
      sites.set(index, []);
    }
    sites.get(index).push(site);
  }
  return { name, labels, lines, sites, indexes: new Map(placed) };
}

export class CodePanes {
  /**
   * @param {Replay} replay
   * @param {(sites: Site[], backwards: boolean) => void} visit Goes to a step of these words.
   */
  constructor(replay, visit) {
    const sorted = [...replay.recording.sites].sort((a, b) => a.address - b.address);
    this.replay = replay;
    this.words = makeListing(
      'the words that ran',
      sorted.map((site) => String(site.address)),
      sorted.map((site) => site.asm),
      sorted.map((site, i) => [site, i]),
    );
    /** @type {Map<string, Listing>} */
    this.listings = new Map();
    /** @type {Map<Site, number>} */
    this.counts = new Map();
    for (let i = 0; i < replay.length; i++) {
      this.counts.set(replay.site(i), (this.counts.get(replay.site(i)) ?? 0) + 1);
    }
    /** @type {Set<Site>} The words of the line under the pointer. */
    this.linked = new Set();
    this.showsSource = false;
    this.panes = /** @type {Level[]} */ (['clause', 'instruction', 'assembly']).map((level) => {
      const pane = { level, rows: new Rows(byId(level)), listing: this.words };
      const under = (/** @type {Event} */ e) => pane.listing.sites.get(pane.rows.indexOf(e)) ?? [];
      pane.rows.element.addEventListener('click', (e) => visit(under(e), e.shiftKey));
      pane.rows.element.addEventListener('mouseover', (e) => this.link(under(e)));
      pane.rows.element.addEventListener('mouseleave', () => this.link([]));
      return pane;
    });
  }

  /** @param {Site[]} sites */
  link(sites) {
    this.linked = new Set(sites);
    this.panes.forEach(({ rows }) => rows.draw());
  }

  /**
   * A place's file. Where the page lacks the text, it is made of what the words' origins say.
   * @param {Level} level
   * @param {Place} place
   */
  listing(level, { file, name }) {
    const key = `${level} ${file} ${name}`;
    let listing = this.listings.get(key);
    if (listing === undefined) {
      const placed = this.replay.recording.sites.flatMap((site) => {
        const place = site[level];
        return place?.file === file && place.name === name ? [{ site, place }] : [];
      });
      const known = new Map(placed.map(({ site, place }) => [place.line, place.text || site.asm]));
      const text = this.replay.recording.files[file];
      const numbers = text?.map((_, i) => i + 1) ?? [...known.keys()].sort((a, b) => a - b);
      const indexes = new Map(numbers.map((line, i) => [line, i]));
      listing = makeListing(
        name,
        numbers.map(String),
        text ?? numbers.map((line) => known.get(line) ?? ''),
        placed.map(({ site, place }) => [site, indexes.get(place.line) ?? 0]),
      );
      this.listings.set(key, listing);
    }
    return listing;
  }

  /**
   * @param {Site} site The step's word.
   * @param {(level: Level) => Site | undefined} latest The last word so far with such a place.
   */
  show(site, latest) {
    for (const pane of this.panes) {
      const { level } = pane;
      const shown = (level === 'assembly' ? site : latest(level)) ?? site;
      const place = shown[level];
      if (level === 'assembly' && !(this.showsSource && place)) {
        pane.listing = this.words;
      } else {
        pane.listing = place ? this.listing(level, place) : makeListing('none so far', [], [], []);
      }
      const { listing } = pane;
      const first = listing.indexes.get(shown) ?? 0;
      const last = level === 'clause' ? this.clauseEnd(listing, first) : first;
      const caption = level === 'assembly' && place ? `${place.name}:${place.line}` : listing.name;
      setText(/** @type {Element} */ (byId(level).querySelector('small')), caption);
      // Inside a routine of the runtime, the line that ran last is only tinted.
      const style = shown === site ? 'current' : 'related';
      pane.rows.show(listing.lines.length, first, (index) =>
        this.row(listing, index, level, site, index >= first && index <= last ? style : ''),
      );
    }
  }

  /**
   * An origin has only a clause's first line. The last is taken to be the next with a full stop.
   * @param {Listing} listing
   * @param {number} first
   */
  clauseEnd({ lines, sites }, first) {
    let last = first;
    while (last + 1 < lines.length && !/\.\s*(%.*)?$/.test(lines[last]) && !sites.has(last + 1)) {
      last++;
    }
    return last;
  }

  /**
   * @param {Listing} listing
   * @param {number} index
   * @param {Level} level
   * @param {Site} now
   * @param {string} style
   * @returns {Row}
   */
  row(listing, index, level, now, style) {
    const sites = listing.sites.get(index) ?? [];
    const above = level === 'assembly' ? 'instruction' : 'clause';
    const related = level !== 'clause' && sites.some((site) => samePlace(site[above], now[above]));
    const linked = sites.some((site) => this.linked.has(site));
    const steps = sites.reduce((sum, site) => sum + (this.counts.get(site) ?? 0), 0);
    const text = listing.lines[index];
    const quiet = text.trimStart().startsWith('%') || (level === 'instruction' && steps === 0);
    const look = style || (linked ? 'linked' : related ? 'related' : quiet ? 'quiet' : '');
    return {
      label: listing.labels[index],
      text,
      badge: steps ? grouped(steps) : '',
      hint: steps ? `${text.trim()}\n${grouped(steps)} steps. Click for the next.` : text,
      style: steps ? `${look} ran` : look,
    };
  }
}
