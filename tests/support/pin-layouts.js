// Layouts in which #pin has to hold. #after is something below it, which moves down by the room that is added.
const gap = (height) => `<div style="height: ${height}px"></div>`;
const pin = (style = '', inside = '') => `<section id="pin" style="height: 200px; ${style}">${inside}</section>`;
const after = (style = '') => `<div id="after" style="height: 1500px; ${style}"></div>`;
const page = (middle, style) => gap(900) + middle + after(style);
const within = (style, inside) => page(`<div style="${style}">${inside}</div>`);
const sheet = (css) => `<style>${css}</style>`;

/** How far each is held. */
export const DISTANCE = 500;

/**
 * Each has its markup, and may have the `room` that it needs if that is not the distance, `isSticky: false` if it has
 * to be translated.
 */
export const LAYOUTS = Object.entries({
  'a plain page': { html: page(pin()) },
  'margins that collapse': { html: page(pin('margin: 30px auto; width: 50%'), 'margin-top: 64px') },
  'a negative margin below': { html: page(pin('margin-bottom: 20px'), 'margin-top: -50px') },
  'a short sibling': { html: within('', pin('margin-bottom: 10px') + gap(40)) },
  'a hidden sibling': { html: page(`${pin()}<p hidden></p><p style="position: absolute"></p>`) },
  'a stack with gaps': {
    html: sheet('main > :not(:last-child) { margin-block-end: 64px }') + `<main>${page(pin())}</main>`,
  },
  'important margins': { html: sheet('#pin, #after { margin: 48px 0 !important }') + page(pin()) },
  'a last child': { html: within('padding: 20px; border: 3px solid', gap(50) + pin('margin-bottom: 10px')) },
  'a last child whose margin passes through': { html: within('', pin('margin: 30px 0')) },
  'a last child in a tall parent': { html: within('height: 900px', pin()), room: 0 },
  'a scaled last child': { html: within('', pin('scale: 0.5')) },
  'bare text below': { html: within('', `${pin()}Text`), isSticky: false },
  'display: contents': { html: page(`<div style="display: contents">${pin()}</div>`) },
  'overflow-x: hidden': { html: `<div style="overflow-x: hidden">${page(pin('width: 150%'))}</div>` },
  'overflow: hidden, twice, with margins inside': {
    html: within('overflow: hidden', `<div style="overflow: auto">${pin('margin-top: 25px')}</div>`),
  },
  'an important overflow': { html: sheet('main { overflow: hidden !important }') + `<main>${page(pin())}</main>` },
  'a flex item that hides overflow': {
    html: within('display: flex', `<div style="overflow: hidden">${pin('width: 3000px')}</div>`),
  },
  'an ancestor that scrolls sideways': { html: within('overflow-x: auto', pin('width: 3000px')), isSticky: false },
  'position: absolute': {
    html: within('position: relative; height: 900px', pin('position: absolute; top: 100px; right: 40px; width: 99px')),
    room: 0,
    isSticky: false,
  },
  'position: absolute, centred by translate': {
    html: within('position: relative; height: 900px', pin('position: absolute; inset: 50%; translate: -50% -50%')),
    room: 0,
    isSticky: false,
  },
  'position: sticky': { html: page(pin('position: sticky; top: 70px')) },
  'full bleed': {
    html: within('width: 400px; margin: auto', pin('position: relative; left: 50%; width: 90vw; margin-left: -45vw')),
  },
  'relative offsets': { html: page(pin('position: relative; top: 20px; left: 30px; width: 50%; margin: auto')) },
  'insets that do not apply': { html: page(pin('top: 20px; left: 30px')) },
  'a transition': { html: sheet('div, section { transition: all 5s }') + page(pin('margin: 80px 40px')) },
  'a transform of its own': { html: page(pin('transform: translateY(40px) scale(0.5)')) },
  'a translated ancestor': { html: within('transform: translate(10px, 70px)', pin()) },
  'a flex column': { html: `<div style="display: flex; flex-direction: column; gap: 16px">${page(pin())}</div>` },
  'the end of a flex column': { html: within('display: flex; flex-direction: column', gap(30) + pin()) },
  'a flex row': { html: within('display: flex', pin('flex: 1') + gap(300)), room: 400 },
  'a centred flex row': {
    html: within('display: flex; align-items: center', pin('flex: 1') + gap(2000)),
    room: 0,
  },
  'equal cards': { html: within('display: flex', pin('flex: 1; height: auto') + gap(300)) },
  'a grid of rows': { html: `<div style="display: grid; gap: 16px">${page(pin())}</div>` },
  'a grid of columns': { html: within('display: grid; grid: auto / 1fr 2fr', pin() + gap(2000)), room: 0 },
  'a grid with a footer': {
    html: within('display: grid; grid: auto / [a] 1fr [b] 2fr', pin() + gap(2000) + gap(300)),
    room: 0,
  },
  'a column of a row': { html: within('display: flex', `<div style="flex: 1">${pin()}</div>${gap(2000)}`), room: 0 },
  'a root of fixed height': { html: `<div style="height: 300px">${page(pin())}</div>` },
}).map(([name, layout]) => ({ name, room: DISTANCE, isSticky: true, ...layout }));
