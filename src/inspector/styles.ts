/** The panel's style sheet. */
export const STYLES = `
:host { all: initial; display: block; height: 100%; min-height: 160px; color-scheme: light dark; direction: ltr }
:host([theme=light]) { color-scheme: light }
:host([theme=dark]) { color-scheme: dark }
:host([floating]) { position: fixed; inset: auto 12px 12px; z-index: 2147483647; height: min(320px, 50vh) }
:host([floating]) section { box-shadow: 0 12px 40px #0003 }
:host([collapsed]) { height: auto; min-height: 0 }
:host([collapsed]) .body, :host([empty]) .tracks > *, [hidden] { display: none }
:host([empty]) .tracks::before { content: 'Nothing is playing'; margin: auto; color: var(--muted) }
* { box-sizing: border-box }

section {
  --surface: light-dark(#fff, #14161d);
  --raised: light-dark(#f5f5f8, #1d202a);
  --line: light-dark(#e3e4ea, #2c303d);
  --ink: light-dark(#1b1c22, #eeeef3);
  --muted: light-dark(#666977, #989cad);
  --accent: #ff5d47;
  container-type: inline-size; display: flex; flex-direction: column; height: 100%; min-height: inherit;
  overflow: hidden; border: 1px solid var(--line); border-radius: 12px; background: var(--surface); color: var(--ink);
  font: 12px/1 Inter, system-ui, sans-serif; font-variant-numeric: tabular-nums; white-space: nowrap; user-select: none
}
b { font-weight: 600 }
.color0 { --color: light-dark(#e8432c, #ff7663) }
.color1, .animation { --color: light-dark(#1f7fe8, #58aaff) }
.color2 { --color: light-dark(#0a9d75, #2fd8aa) }
.color3, .timeline { --color: light-dark(#7651f0, #a58bff) }
.color4, .timer { --color: light-dark(#c47f00, #ffbd42) }
.plain { --color: var(--muted) }

button, select { height: 28px; padding: 0; border: 0; border-radius: 7px; background: none; color: inherit; font: inherit }
button { flex: none; display: grid; place-items: center; width: 28px; cursor: pointer }
button svg { width: 14px; fill: currentColor }
button:hover, select { background: var(--line) }
button.play { border-radius: 50%; background: var(--accent); color: #fff }
select { margin: 0 6px; padding: 0 4px; font-weight: 600 }
:focus-visible, .ruler:has(:focus-visible) { outline: 2px solid #3d9bff; outline-offset: -2px }

.toolbar { display: flex; align-items: center; gap: 10px; padding: 7px 8px; background: var(--raised) }
fieldset { display: flex; align-items: center; gap: 3px; margin: 0; padding: 0; border: 0 }
fieldset:disabled { opacity: 0.4 }
.time span, .figures { color: var(--muted) }
.figures { flex: 1; display: flex; flex-wrap: wrap; justify-content: end; gap: 0 12px; height: 16px; overflow: hidden; line-height: 16px }
.figures b { color: var(--ink) }

.body { --roster: clamp(96px, 17cqw, 200px); --names: clamp(124px, 24cqw, 220px); --lane: calc(100cqw - var(--roster) - var(--names) - 16px) }
.body { flex: 1; display: flex; min-height: 0; border-top: 1px solid var(--line) }
.list { contain: strict; overflow: hidden auto; overscroll-behavior: contain; scrollbar-width: thin; scrollbar-color: var(--line) transparent }
.content { position: relative }
[role=option] { position: absolute; inset-inline: 0; display: flex; align-items: center }
[role=option] span { overflow: hidden; text-overflow: ellipsis; line-height: 2 }
[role=option]:hover, :focus-visible > * > [aria-selected=true] { background: color-mix(in srgb, var(--color) 9%, transparent) }

.body > .list { flex: none; width: var(--roster); border-right: 1px solid var(--line); background: var(--raised) }
.entry { gap: 7px; padding: 0 10px; cursor: pointer }
.entry::before { content: ''; flex: none; width: 8px; height: 8px; border-radius: 50%; background: var(--color) }
.entry.paused::before { background: none; box-shadow: inset 0 0 0 1.5px var(--color) }
.entry[aria-selected=true] { background: color-mix(in srgb, var(--color) 16%, transparent); font-weight: 600 }
.entry i { position: absolute; inset: auto 0 0; height: 2px; background: var(--color); opacity: 0.5; transform-origin: 0 }

.tracks { position: relative; flex: 1; display: flex; flex-direction: column; min-width: 0; overflow: hidden }
.tracks .list { flex: 1 }
.head { flex: none; display: flex; height: 40px; border-bottom: 1px solid var(--line) }
.corner { flex: none; display: flex; align-items: center; width: var(--names); padding: 0 6px 0 10px; color: var(--muted) }
.corner span { flex: 1; overflow: hidden; line-height: 2 }
.corner button { width: 22px; height: 22px }
.ruler { position: absolute; inset: 0 auto 0 var(--names); width: var(--lane); z-index: 1; pointer-events: none }
.ruler input { position: absolute; width: 100%; height: 40px; margin: 0; appearance: none; opacity: 0; cursor: ew-resize; pointer-events: auto; touch-action: none }
.ruler input::-webkit-slider-thumb { appearance: none; width: 1px; height: 40px }
.ruler input::-moz-range-thumb { width: 1px; height: 40px; border: 0 }
.tick, .label, .playhead { position: absolute; top: 0; bottom: 0 }
.tick { top: 24px; border-left: 1px solid color-mix(in srgb, var(--muted) 14%, transparent) }
.tick span { position: absolute; left: 4px; color: var(--muted); font-size: 10px }
.tick.late span { display: none }
.label { top: 5px; border-left: 1px dashed color-mix(in srgb, var(--ink) 40%, transparent) }
.label span { position: absolute; left: -1px; padding: 3px 5px; border-radius: 0 4px 4px 0; background: var(--ink); color: var(--surface); font-size: 9px; font-weight: 700 }
.label.late span { left: auto; right: 0; border-radius: 4px 0 0 4px }
.playhead { top: 31px; width: 100%; will-change: translate }
.playhead::before, .playhead::after { content: ''; position: absolute; background: var(--accent) }
.playhead::before { left: -1px; width: 2px; height: 100% }
.playhead::after { left: -6px; width: 12px; height: 9px; clip-path: polygon(0 0, 100% 0, 50% 100%) }

.name { flex: none; display: flex; justify-content: space-between; align-items: center; gap: 6px; width: var(--names); padding: 0 10px }
.name span { min-width: 3.2em; margin-right: auto; color: var(--muted) }
.name b { overflow: hidden; text-overflow: ellipsis; color: var(--color); font-size: 11px; line-height: 2; text-indent: 0 }
.bolt { flex: none; width: 12px; margin: 0 -4px 0 -3px; fill: var(--color) }
.bolt.some { fill: none; stroke: var(--color); stroke-width: 1.5 }
.lane { position: relative; flex: none; width: var(--lane); height: 100%; clip-path: inset(0 -6px) }
.lane i { position: absolute; top: 3px; bottom: 3px; border-radius: 5px }
.bar { min-width: 2px; background: color-mix(in srgb, var(--color) 17%, transparent); box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--color) 42%, transparent) }
.repeats { background: repeating-linear-gradient(120deg, var(--color) 0 1px, transparent 1px 6px); opacity: 0.3 }
.instant::before { content: ''; position: absolute; left: -4px; top: 7px; width: 8px; height: 8px; background: var(--color); rotate: 45deg }
.lane svg { position: absolute; top: 6px; width: 100%; height: 16px; overflow: visible }
.curve { fill: none; stroke: var(--color); stroke-width: 1.5; stroke-linejoin: round; vector-effect: non-scaling-stroke }
.echo { stroke-width: 1; opacity: 0.5 }

@container (width < 520px) {
  .body { --roster: 0px; flex-direction: column }
  .body > .list { width: auto; height: 57px; border: 0; border-bottom: 1px solid var(--line) }
  .time span { display: none }
}`;
