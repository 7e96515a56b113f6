// Data words as text: as the assembler writes them, and as the Prolog terms that they mean.

/** @import { Replay } from './replay.js' */
/** @import { Functor, Word } from './types.js' */

const ARGUMENT_PRIORITY = 999;
const TERM_COLUMNS = 120;

/** Only a microprogram can tie variables in a loop. */
const LONGEST_CHAIN = 10000;

const SYMBOL_CHARACTER = /[-+*/\\^<>=~:.?@#&$]/;

/**
 * A word as `frame:TAG(value)`, without a frame of 0 and without the tag RAW.
 * @param {Word | null} word
 */
export function notation(word) {
  if (word === null) {
    return '?';
  }
  const term = word.tag === 'RAW' ? String(word.value) : `${word.tag}(${word.value})`;
  return word.frame === 0 ? term : `${word.frame}:${term}`;
}

/** @param {Word} word */
export function plainTag(word) {
  return word.tag.replace('EOS_', '');
}

/**
 * The address of the cell that a word names. A negative integer's value bits count as unsigned.
 * @param {Replay} replay
 * @param {Word} word
 */
export function cellOf(replay, word) {
  const wrap = replay.recording.model === 'wide' ? 2 ** 32 : 2 ** 16;
  return word.frame + (word.value < 0 ? word.value + wrap : word.value);
}

/**
 * The term that a word means now; empty for a plain number.
 * @param {Replay} replay
 * @param {Word | null} word
 */
export function meaning(replay, word) {
  if (word === null || word.tag === 'RAW' || word.tag.startsWith('USER')) {
    return '';
  }
  const writer = new TermText(replay);
  writer.term(word, 1200, 0);
  return writer.text === notation(word) ? '' : writer.text + (writer.cut ? '…' : '');
}

/** Writes a term until the text is long enough, so that cyclic and huge terms cost little. */
class TermText {
  /** @param {Replay} replay */
  constructor(replay) {
    this.replay = replay;
    this.text = '';
    this.cut = false;
  }

  /** @param {string} token */
  put(token) {
    this.cut ||= this.text.length >= TERM_COLUMNS;
    if (!this.cut) {
      const joins = SYMBOL_CHARACTER.test(token[0]) && SYMBOL_CHARACTER.test(this.text.slice(-1));
      this.text += joins ? ' ' + token : token;
    }
  }

  /** @param {Word | null} start */
  dereference(start) {
    let word = start;
    for (let hops = 0; word !== null && plainTag(word) === 'GVAR' && hops < LONGEST_CHAIN; hops++) {
      const content = this.replay.read('globalStack', cellOf(this.replay, word));
      if (content?.tag === 'RAW') {
        break;
      }
      word = content;
    }
    return word;
  }

  /**
   * A word of a molecule's skeleton, with the molecule's frame.
   * @param {Word} molecule
   * @param {number} offset
   */
  inner(molecule, offset) {
    const word = this.replay.read('commonMemory', molecule.value + offset);
    return word && { ...word, frame: molecule.frame };
  }

  /**
   * @param {Word | null} start
   * @param {number} priority
   * @param {number} depth
   */
  term(start, priority, depth) {
    const word = this.dereference(start);
    this.cut ||= depth > TERM_COLUMNS;
    if (word === null || this.cut) {
      this.put('?');
      return;
    }
    const tag = plainTag(word);
    const first = tag === 'STR' || tag === 'LIST' ? this.inner(word, 0) : word;
    const functor = first?.tag === 'FUNCTOR' ? this.replay.recording.functors[first.value] : null;
    if (tag === 'LIST' && first?.tag.startsWith('EOS_')) {
      this.term(first, priority, depth + 1); // A pointer that has reached a list's tail.
    } else if (tag === 'LIST') {
      this.list(word, depth + 1);
    } else if (tag === 'STR' && functor) {
      this.structure(word, functor, priority, depth + 1);
    } else {
      this.put(functor ? `${functor.name}/${functor.arity}` : this.leaf(word, tag));
    }
  }

  /**
   * @param {Word} word
   * @param {string} tag
   */
  leaf(word, tag) {
    if (tag === 'INT' || tag === 'GVAR') {
      return tag === 'INT' ? String(word.value) : `_G${cellOf(this.replay, word)}`;
    }
    const history = this.replay.recording.names[`${tag} ${word.value}`] ?? [];
    const name = history.filter(({ step }) => step <= this.replay.index).pop() ?? history[0];
    return name?.text ?? notation(word);
  }

  /**
   * @param {Word} start
   * @param {number} depth
   */
  list(start, depth) {
    /** @type {Word | null} */
    let rest = start;
    for (let opening = '['; rest !== null && plainTag(rest) === 'LIST' && !this.cut; opening = ',') {
      this.put(opening);
      this.term(this.inner(rest, 0), ARGUMENT_PRIORITY, depth);
      const next = this.inner(rest, 1);
      const ends = next === null || next.tag.startsWith('EOS_');
      rest = ends ? this.dereference(next) : { ...rest, value: rest.value + 1 };
    }
    if (rest === null || plainTag(rest) !== 'LIT' || rest.value !== 0) {
      this.put('|');
      this.term(rest, ARGUMENT_PRIORITY, depth);
    }
    this.put(']');
  }

  /**
   * @param {Word} word
   * @param {Functor} functor
   * @param {number} most
   * @param {number} depth
   */
  structure(word, { name, arity, infix, priority = 0 }, most, depth) {
    if (infix === undefined) {
      for (let i = 1; i <= arity && !this.cut; i++) {
        this.put(i === 1 ? name + '(' : ',');
        this.term(this.inner(word, i), ARGUMENT_PRIORITY, depth);
      }
      this.put(')');
      return;
    }
    const [open, close] = priority > most ? '()' : ['', ''];
    this.text += open;
    this.term(this.inner(word, 1), priority - (infix[0] === 'y' ? 0 : 1), depth);
    this.put(name === "','" ? ',' : SYMBOL_CHARACTER.test(name) || name === ';' ? name : ` ${name} `);
    this.term(this.inner(word, 2), priority - (infix[2] === 'y' ? 0 : 1), depth);
    this.text += this.cut ? '' : close;
  }
}
