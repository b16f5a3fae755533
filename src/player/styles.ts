/** The player's style sheet. Custom properties and `::part()` are the ways in from the page. */
export const STYLES = `
:host { all: initial; display: block; color: inherit; font-family: inherit; visibility: inherit }
:host([hidden]) { display: none }
[part=bar] {
  --accent: var(--kit-player-accent, #e5432d);
  --track: var(--kit-player-track, color-mix(in srgb, currentColor 22%, transparent));
  display: flex; align-items: center; gap: 12px; padding: 4px 16px 4px 4px; direction: ltr;
  border-radius: var(--kit-player-radius, 24px);
  background: var(--kit-player-background, color-mix(in srgb, currentColor 7%, transparent));
  color: var(--kit-player-color, inherit);
  font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap
}
button {
  flex: none; display: grid; place-items: center; width: 40px; height: 40px; padding: 0;
  border: 0; border-radius: inherit; background: none; color: inherit; cursor: pointer
}
button:hover { background: var(--track) }
button::before {
  content: ''; width: 14px; height: 14px; background: currentColor; forced-color-adjust: preserve-parent-color;
  clip-path: polygon(10% 0, 100% 50%, 10% 100%)
}
[part~=playing]::before {
  clip-path: polygon(8% 0, 38% 0, 38% 100%, 62% 100%, 62% 0, 92% 0, 92% 100%, 8% 100%)
}
input {
  appearance: none; flex: 1; width: 0; min-width: 40px; height: 40px; margin: 0; color: inherit; cursor: pointer;
  border-radius: 4px; touch-action: pan-y;
  background: linear-gradient(90deg, var(--accent) var(--played), var(--track) 0) center / 100% 4px no-repeat
}
input:disabled { visibility: hidden }
input::-webkit-slider-thumb { appearance: none; width: 14px; height: 14px; border-radius: 50%; background: var(--accent) }
input::-moz-range-thumb { width: 14px; height: 14px; border: 0; border-radius: 50%; background: var(--accent) }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px }
@media (forced-colors: active) {
  input { forced-color-adjust: none; --accent: Highlight; --track: CanvasText }
}`;
