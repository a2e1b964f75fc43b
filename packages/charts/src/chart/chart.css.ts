/**
 * Styles for a chart's overlays. All are positioned absolutely, so a chart never widens its parent.
 */
export const chartCss = `
.imkit-chart, .imkit-canvas, .imkit-marks { position: absolute; inset: 0; }
.imkit-plot { position: relative; flex: 1; min-height: 0; }
.imkit-chart { display: flex; flex-direction: column; direction: ltr; user-select: none; -webkit-user-select: none; }
.imkit-swatches i { transition: color 1ms !important; }
:is(.imkit-tooltip, .imkit-plot > .imkit-notice):dir(rtl) { direction: rtl; }
.imkit-chart[data-rtl-text] canvas { direction: rtl; }
/* A change of direction resizes the swatches, so the theme is read again. */
.imkit-swatches.imkit-unseen:dir(rtl) { width: 2px; }
.imkit-marks { border-radius: 4px; -webkit-tap-highlight-color: transparent; }
.imkit-marks[data-pointing='true'], .imkit-marks[data-pointing='true'] canvas { cursor: pointer; }
.imkit-canvas[data-inert='true'] { pointer-events: none; }
.imkit-marks:is([data-keyboard='false'], :has([data-shown='true'])) { outline: none; }
.imkit-annotations { --pixel: 1px; position: absolute; inset: 0; width: calc(var(--width) * var(--pixel)); height: calc(var(--height) * var(--pixel)); pointer-events: none; }
/* On paper a canvas is scaled to fit its box, and its annotations go with it. */
@media print {
  .imkit-marks { container-type: size; }
  .imkit-annotations { --pixel: min(100cqw / var(--width), 100cqh / var(--height)); margin: auto; }
}
.imkit-annotations svg { position: absolute; overflow: visible; stroke-width: 1.25; }
.imkit-annotations span { position: absolute; border-radius: 3px; font-size: 0.9em; line-height: 1.15; white-space: nowrap; translate: -50% -50%; }
.imkit-annotations [data-halo] { padding: 0 1px; background: color-mix(in srgb, var(--imkit-surface) 85%, transparent); }
.imkit-cursor { position: absolute; min-width: 1px; border-radius: 4px; pointer-events: none; }
.imkit-cursor[data-shown='true'] { background: color-mix(in srgb, var(--imkit-text) 7%, transparent); }
[data-keyboard='true'] > [data-shown='true'] { outline: 2px solid var(--imkit-accent); }
.imkit-cursor[data-shown='true'] i {
  position: absolute;
  left: 50%;
  width: 9px;
  height: 9px;
  border: 2px solid var(--imkit-text);
  border-radius: 50%;
  background: var(--imkit-surface);
  translate: -50% -50%;
}

.imkit-swatch { display: inline-block; flex: none; width: 8px; height: 8px; margin-inline-end: 6px; border-radius: 2px; background: currentColor; print-color-adjust: exact; forced-color-adjust: none; }
.imkit-swatch[data-shape] { width: 12px; height: 2px; vertical-align: middle; }
.imkit-swatch[data-shape='dashed'] { width: 5px; }
.imkit-swatch[data-shape='dashed']:first-child { margin-inline-end: 2px; }
.imkit-tooltip [data-current='true'] { margin-inline: -5px; padding-inline: 5px; border-radius: 4px; background: var(--imkit-subtle); }
.imkit-tooltip [data-current='true'] span { color: var(--imkit-text); font-weight: 600; }
.imkit-tooltip:has(> .imkit-tooltip-columns) { max-width: calc(100% - 8px); }
.imkit-tooltip-columns { column-gap: 20px; column-width: 9em; }
.imkit .imkit-tooltip-columns > div { max-width: 220px; margin-top: 0; padding-block: 1px; break-inside: avoid; }
.imkit-tooltip-totals { margin-top: 5px; padding-top: 2px; border-top: 1px solid var(--imkit-border); }
.imkit-plot > .imkit-notice { height: 100%; }
`;
