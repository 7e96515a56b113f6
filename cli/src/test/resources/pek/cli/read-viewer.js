// Reads the viewer's page as a person would: from its elements, never from its data.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const text = (selector, root = document) => root.querySelector(selector)?.textContent ?? '';
const click = (id) => document.getElementById(id).click();

const rows = (section, kind = '') =>
  all(`.row${kind}:not([hidden])`, section).map((row) => ({
    label: text('.label', row),
    text: text('.text', row),
    meaning: text('.meaning', row),
    changed: row.classList.contains('changed'),
    popped: row.classList.contains('popped'),
  }));

const byKey = (elements, key, value) => Object.fromEntries(elements.map((e) => [key(e), value(e)]));

function shown() {
  return {
    step: Number(document.getElementById('number').value),
    address: text('#address'),
    asm: text('#asm'),
    time: text('#time'),
    bits: all('.bits').map((bits) => bits.textContent).join(''),
    buses: byKey(all('.bus.lit'), (bus) => bus.dataset.bus, (bus) =>
      ['frame', 'tag', 'value'].map((part) => text(`.${part}`, bus)).join(' ')),
    terms: byKey(all('.bus.lit'), (bus) => bus.dataset.bus, (bus) => text('.term', bus)),
    blocks: all('.block.lit').map((block) => block.dataset.block),
    wires: all('.wire.lit').map((wire) => wire.dataset.wire),
    memories: byKey(all('#memories section'), (section) => section.id, (section) => rows(section)),
    lines: byKey(all('#code section'), (section) => section.id, (s) => rows(s, '.current')[0]),
    log: text('.log'),
  };
}

// What the page shows now and after each of so many clicks.
const walk = (button, clicks) => [shown(), ...Array.from({ length: clicks }, () => (click(button), shown()))];

// The diagram's texts that touch another, or leave their block or bus.
function collisions() {
  return all('.block, .bus').flatMap((group) => {
    const limit = group.querySelector('.outline, rect').getBBox();
    const texts = all('text', group).filter((t) => t.getBBox().width > 0);
    const boxes = texts.map((t) => t.getBBox());
    const touch = (a, b) =>
      a !== b && a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < 9;
    const isBad = (box) =>
      box.x < limit.x || box.x + box.width > limit.x + limit.width || boxes.some((b) => touch(box, b));
    return texts.filter((_, i) => isBad(boxes[i])).map((t) => t.textContent);
  });
}

const until = (test) =>
  new Promise((resolve) => {
    const look = () => (test() ? resolve(true) : setTimeout(look, 10));
    look();
  });
