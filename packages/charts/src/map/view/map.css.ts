/** Styles for a map's overlays. Layers ignore pointer events, which the viewport handles. */
export const mapCss = `
.imkit-map { position: absolute; inset: 0; display: flex; flex-direction: column; gap: 6px; }
.imkit-map > .imkit-notice, .imkit-map > .imkit-skeleton { position: absolute; inset: 0; }
.imkit-map > .imkit-notice { background: var(--imkit-surface); }
.imkit-map[data-covered='true'] > :not(.imkit-notice, .imkit-skeleton) { visibility: hidden; }
.imkit-map > .imkit-chart { position: relative; flex: 1; min-height: 0; cursor: grab; touch-action: pan-x pan-y; }
.imkit-map > .imkit-chart[data-zoomed='true'] { touch-action: pan-y; }
.imkit-map > .imkit-chart[data-pointing='true'] { cursor: pointer; }
.imkit-map > .imkit-chart > * { pointer-events: none; }
.imkit-map .imkit-marks { overflow: hidden; overflow: clip; }
.imkit-halo { position: absolute; width: 100%; height: 100%; fill: none; stroke: var(--imkit-text); }
.imkit-halo * { stroke-width: 1.5px; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
[data-keyboard='true'] > .imkit-halo * { stroke: var(--imkit-accent); stroke-width: 3px; }

.imkit-zoom {
  position: absolute;
  top: 0;
  right: 0;
  display: grid;
  border: 1px solid var(--imkit-border);
  border-radius: 7px;
  background: var(--imkit-surface);
}
.imkit-map-legend { display: flex; flex: none; flex-wrap: wrap; gap: 2px 18px; min-height: 1.4em; color: var(--imkit-muted); font-size: 0.92em; }
.imkit-map-legend li { display: flex; align-items: center; gap: 6px; min-width: 0; }
.imkit-map-legend b { color: var(--imkit-text); font-weight: 400; font-variant-numeric: tabular-nums; }
.imkit-map-legend :is(.imkit-ramp, .imkit-dots) { display: flex; flex: none; align-items: center; }
.imkit-map-legend .imkit-ramp { overflow: hidden; border-radius: 4px; }
.imkit-map-legend .imkit-ramp i { width: 4px; height: 8px; }
.imkit-dots i { width: 6px; height: 6px; border-radius: 6px; background: currentColor; }
.imkit-dots[data-hollow] { padding: 2px; border-radius: 6px; background: currentColor; }
.imkit-dots[data-hollow] i { width: 8px; height: 8px; background: var(--imkit-surface); }
.imkit-dots i + i { width: 12px; height: 12px; margin-inline-start: 2px; }
`;
