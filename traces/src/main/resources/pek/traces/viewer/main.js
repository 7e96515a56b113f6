// Connects the parts of the page. The page has all modules in one scope, so their top-level names
// must differ, and an import must stand on one line.

import { CodePanes } from './code.js';
import { Controls } from './controls.js';
import { Datapath } from './datapath.js';
import { Diagram } from './diagram.js';
import { byId, grouped, setText } from './dom.js';
import { Landmarks } from './landmarks.js';
import { Log } from './log.js';
import { Memories } from './memories.js';
import { decode, FieldStrip } from './microword.js';
import { Replay } from './replay.js';

/** @import { Recording, Step } from './types.js' */

/** @param {Step} step */
function showBanner({ site, waitNs, endNs }) {
  const wait = waitNs === 0 ? '' : `waits ${grouped(waitNs)} ns + `;
  setText(byId('address'), String(site.address));
  setText(byId('asm'), site.asm);
  byId('asm').title = `${site.asm}\n${site.word}`;
  setText(byId('time'), `${wait}${site.cycleNs} ns, ends at ${grouped(endNs)} ns`);
}

/** @param {Recording} recording */
function openRecording(recording) {
  setText(byId('title'), recording.title);
  byId('title').title = `${recording.title}\nmodel ${recording.model}`;
  const replay = new Replay(recording);
  const landmarks = new Landmarks(replay);
  const diagram = new Diagram(byId('diagram'), recording.coprocessor);
  const strip = new FieldStrip(byId('fields'), recording);
  const memories = new Memories(byId('memories'), replay);
  const log = new Log(byId('console'), replay);
  const code = new CodePanes(replay, (sites, backwards) => {
    if (sites.length > 0) {
      controls.go(landmarks.entry(sites, backwards ? -1 : 1));
    }
  });

  /** @param {number} index */
  function show(index) {
    replay.before(index);
    const step = replay.step();
    const fields = decode(recording, step.site);
    diagram.show(new Datapath(replay, step, fields).picture());
    replay.after();
    showBanner(step);
    strip.show(step.site, fields);
    memories.show(step);
    code.show(step.site, (level) => landmarks.latest(level));
    log.show();
  }

  const controls = new Controls(replay, landmarks, show);
  byId('source').addEventListener('click', () => {
    code.showsSource = !code.showsSource;
    byId('source').setAttribute('aria-pressed', String(code.showsSource));
    show(replay.index);
  });
  controls.followLink();
}

openRecording(JSON.parse(byId('recording').textContent ?? ''));
