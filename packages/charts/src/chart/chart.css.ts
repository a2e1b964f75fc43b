/**
 * Styles for a chart's overlays. All are positioned absolutely, so a chart never widens its parent.
 */
export const chartCss = `
.imkit-chart, .imkit-canvas, .imkit-marks { position: absolute; inset: 0; }
.imkit-chart { direction: ltr; user-select: none; -webkit-user-select: none; }
.imkit-swatches i { transition: color 1ms !important; }
:is(.imkit-legend, .imkit-tooltip, .imkit-chart > .imkit-notice):dir(rtl) { direction: rtl; }
.imkit-chart[data-rtl-text] canvas { direction: rtl; }
/* A change of direction resizes the swatches, so the theme is read again. */
.imkit-swatches.imkit-unseen:dir(rtl) { width: 2px; }
.imkit-legend li.imkit-clip:dir(rtl) { unicode-bidi: isolate; }
.imkit-marks { border-radius: 4px; -webkit-tap-highlight-color: transparent; }
.imkit-marks[data-pointing='true'], .imkit-marks[data-pointing='true'] canvas { cursor: pointer; }
.imkit-canvas[data-inert='true'] { pointer-events: none; }
.imkit-marks:is([data-keyboard='false'], :has([data-shown='true'])) { outline: none; }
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

.imkit-legend { position: absolute; inset: 0 0 auto; display: flex; gap: 14px; color: var(--imkit-muted); font-size: 0.92em; }
.imkit-legend li[data-long='false'] { flex: none; }
.imkit-legend i { display: inline-block; width: 8px; height: 8px; margin-inline-end: 6px; border-radius: 2px; }
.imkit-legend [data-shape] { width: 12px; height: 2px; vertical-align: middle; }
.imkit-legend [data-shape='dashed'] { width: 5px; }
.imkit-legend [data-shape='dashed']:first-child { margin-inline-end: 2px; }
.imkit-legend [data-shape='none'] { display: none; }
.imkit-chart > .imkit-notice { height: 100%; }
`;
