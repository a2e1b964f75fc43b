/** A card grows with its panels. If it has a height of its own, they scroll inside it. */
export const panelsCss = `
.imkit-body[data-size='chart']:has(.imkit-multiples) { height: auto; }
[data-size='chart'] > .imkit-content:has(.imkit-multiples) { display: grid; margin: -4px; padding: 4px; overflow: hidden auto; scrollbar-width: thin; }
.imkit-chart:has(.imkit-multiples) { position: relative; height: 100%; }
.imkit-chart:has(.imkit-multiples) > .imkit-legend-area { max-height: 144px; }
.imkit-plot:has(> .imkit-multiples) { display: grid; flex: 1 0 auto; }
.imkit-multiples { display: flex; flex-direction: column; min-width: 0; }
.imkit-multiples:dir(rtl) { direction: rtl; }
.imkit-panels { display: grid; flex: 1; row-gap: 10px; }
.imkit-multiple { display: flex; flex-direction: column; break-inside: avoid; }
.imkit .imkit-multiple > p { margin: 4px 0; border-bottom: 1px solid var(--imkit-border); padding-bottom: 2px; font-size: 0.92em; font-weight: 600; overflow-wrap: anywhere; }
.imkit-multiple > .imkit-plot { direction: ltr; }
.imkit-panel-pager { display: flex; align-items: center; justify-content: end; color: var(--imkit-muted); font-size: 0.92em; font-variant-numeric: tabular-nums; }
.imkit-panel-pager bdi { margin-inline-end: 6px; }
@media print { .imkit-panel-pager button { display: none; } }
`;
