/**
 * The recording, as Page.java writes it, and the shapes that the modules pass around.
 * A "word number" is a data word's place in `Recording.words`; number 0 is the zero word.
 *
 * @typedef {object} Recording
 * @property {string} title
 * @property {string} model
 * @property {boolean} coprocessor
 * @property {number} from The number of the first step.
 * @property {number} runSteps The length of the whole run.
 * @property {number} startNs When the first step began.
 * @property {string} ending How the whole run ended.
 * @property {number} block The words in a block of `state`.
 * @property {string[]} tags
 * @property {string[]} termClasses
 * @property {string[]} pairClasses
 * @property {Field[]} fields
 * @property {number[]} steps Seven for each: site, wait, R, S, Y, next, the end of its writes.
 * @property {number[]} writes Four for each: 3 * target + action, address, old word, new word.
 * @property {RunEvent[]} events
 * @property {Site[]} sites
 * @property {string[][]} files The lines of each source text.
 * @property {{name: string, size: number, blocks: Record<string, number[]>}[]} state
 *   Each target after the first step.
 * @property {number[]} words Three for each: frame, tag, value.
 * @property {Record<string, {step: number, text: string}[]>} names Of atoms and floats, as "LIT 3".
 * @property {Record<string, Functor>} functors
 */

/**
 * @typedef {{name: string, shift: number, width: number, meaning: string, values: string[]}} Field
 * @typedef {{name: string, arity: number, infix?: string, priority?: number}} Functor
 * @typedef {{step: number, kind: string, text: string, writesEnd: number}} RunEvent
 * @typedef {{name: string, file: number, line: number, text: string}} Place File -1 has no text.
 * @typedef {{frame: number, tag: string, value: number}} Word
 * @typedef {'clause' | 'instruction' | 'assembly'} Level
 */

/**
 * A microword at its address.
 *
 * @typedef {object} Site
 * @property {number} address
 * @property {string} word
 * @property {string} asm
 * @property {number} cycleNs
 * @property {string[]} modules
 * @property {Place} [clause]
 * @property {Place} [instruction]
 * @property {Place} [assembly]
 */

/**
 * @typedef {object} Write
 * @property {string} target
 * @property {string} action
 * @property {number} at
 * @property {Word} old
 * @property {Word} now
 * @property {boolean} byHost
 */

/**
 * @typedef {object} Step
 * @property {Site} site
 * @property {number} waitNs
 * @property {number} endNs
 * @property {Word | null} r
 * @property {Word | null} s
 * @property {Word | null} y
 * @property {number} next
 * @property {Write[]} writes Its own, and then those of the host that it called.
 */

export {};
