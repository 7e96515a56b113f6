// What the program has written, and what the host has done, up to a step.

import { appendHtml } from './dom.js';

/** @import { Replay } from './replay.js' */

const MOST_EVENTS = 200;

export class Log {
  /**
   * @param {HTMLElement} parent
   * @param {Replay} replay
   */
  constructor(parent, replay) {
    this.element = appendHtml(parent, 'div', 'log');
    this.replay = replay;
    this.shown = '';
  }

  show() {
    const { index, recording } = this.replay;
    // Requests would break up the output, so only the present step's is shown.
    const events = recording.events
      .filter(({ step, kind }) => step === index || (step < index && /output|answer/.test(kind)))
      .slice(-MOST_EVENTS);
    const ended = recording.from + index === recording.runSteps;
    const key = `${events.at(-1)?.step} ${events.at(-1)?.step === index} ${ended}`;
    if (key === this.shown) {
      return;
    }
    this.shown = key;
    this.element.replaceChildren();
    for (const { kind, text } of events) {
      const prefix = kind === 'host' || kind === 'coprocessor' ? `${kind}:${kind === 'host' ? ' ' : '\n'}` : '';
      appendHtml(this.element, kind === 'output' ? 'span' : 'div', kind, prefix + text);
    }
    if (ended) {
      appendHtml(this.element, 'div', 'ending', `end: ${recording.ending}`);
    }
    this.element.scrollTop = this.element.scrollHeight;
  }
}
