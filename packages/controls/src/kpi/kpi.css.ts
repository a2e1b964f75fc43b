/** The styles of KPI values, their changes and their sparklines. */
export const kpiCss = `
.imkit-body[data-size='content']:has(> .imkit-content:only-child > .imkit-figures) { min-height: 0; }
/* The track lets the card be narrower than a figure, which is then fitted to it. */
.imkit-figures { display: grid; grid-template-columns: minmax(0, 1fr); }
.imkit-kpi { display: flex; flex-wrap: wrap; gap: 4px 28px; }
.imkit-kpi > * { min-width: 0; }
.imkit-kpi:has(.imkit-target-bar) > * { flex: 1 1 auto; }
.imkit-kpi > :has(.imkit-spark, .imkit-target-bar) { flex: 1 1 auto; min-width: min(8em, 100%); }
.imkit-kpi dt { color: var(--imkit-muted); }
.imkit-figure {
  font-size: 2.15em;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  letter-spacing: -0.02em;
  line-height: 1.3;
  white-space: nowrap;
}
.imkit-figure > span, .imkit-figure[title]::before { font-size: calc(var(--imkit-figure-scale, 1) * 1em); }
.imkit-amount { display: inline-block; max-width: 100%; white-space: nowrap; }
.imkit-figures [data-short][title]::before { content: attr(data-short); content: attr(data-short) / ''; }
.imkit-figures[data-without~='large'] .imkit-figure { font-size: 1.7em; line-height: 1.15; }
.imkit-figures[data-without~='medium'] .imkit-figure { font-size: 1.35em; }
.imkit-figures[data-without~='small'] .imkit-figure { font-size: 1em; line-height: 1; }
.imkit-figures[data-without~='small'] .imkit-kpi { flex-wrap: nowrap; column-gap: 12px; }
.imkit-figures[data-without~='small'] dt { overflow: hidden; line-height: 1; text-overflow: ellipsis; white-space: nowrap; }
.imkit-figures [data-short][title] > span,
.imkit-figures[data-without~='sparkline'] .imkit-spark,
.imkit-figures[data-without~='period'] .imkit-period,
.imkit-figures[data-without~='details'] :is(.imkit-change, .imkit-target) {
  position: absolute;
  width: 1px;
  height: 1px;
  margin: 0;
  overflow: hidden;
  clip-path: inset(50%);
}
.imkit-period { display: flex; flex-wrap: wrap; column-gap: 10px; margin-top: 2px; color: var(--imkit-muted); font-size: 0.92em; }
.imkit-period em { color: var(--imkit-warning); font-style: normal; }
.imkit-target { display: flex; flex-wrap: wrap; justify-content: space-between; column-gap: 10px; color: var(--imkit-muted); font-variant-numeric: tabular-nums; --imkit-target-color: var(--imkit-color-1); }
.imkit-target[data-tone='good'] { --imkit-target-color: var(--imkit-positive); }
.imkit-target[data-tone='bad'] { --imkit-target-color: var(--imkit-negative); }
.imkit-target b { color: var(--imkit-text); font-weight: 600; }
.imkit-target-bar { position: relative; width: 100%; height: 6px; margin-block: 6px 4px; border-radius: 3px; background: var(--imkit-border); print-color-adjust: exact; }
.imkit-target-bar i { position: absolute; inset-block: 0; border-radius: inherit; background: var(--imkit-target-color); }
.imkit-target-bar i + i { inset-block: -3px; width: 2px; margin-inline-start: -2px; background: var(--imkit-text); }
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
