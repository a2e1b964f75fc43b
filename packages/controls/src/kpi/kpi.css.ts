/** The styles of KPI values, their changes and their sparklines. */
export const kpiCss = `
.imkit-kpi { display: flex; flex-wrap: wrap; gap: 4px 28px; }
.imkit-kpi > :has(.imkit-spark) { flex: 1 1 8em; }
.imkit-kpi dt { color: var(--imkit-muted); }
.imkit-figure {
  font-size: 2.15em;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  letter-spacing: -0.02em;
  line-height: 1.3;
  overflow-wrap: anywhere;
}
.imkit-change { color: var(--imkit-muted); font-variant-numeric: tabular-nums; }
.imkit-change b { font-weight: 600; }
.imkit-change svg { margin-inline: -2px 2px; vertical-align: -2px; }
.imkit-change [data-rises='true'] svg { rotate: 180deg; }
.imkit-change [data-tone='good'] { color: var(--imkit-positive); }
.imkit-change [data-tone='bad'] { color: var(--imkit-negative); }
.imkit-spark { display: block; width: 100%; height: 36px; margin-top: 6px; overflow: visible; fill: var(--imkit-color-1); fill-opacity: 0.12; }
.imkit-spark path + path {
  fill: none;
  stroke: var(--imkit-color-1);
  stroke-width: 1.75;
  stroke-linecap: round;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}
`;
