/** A legend takes the lines that it needs, up to about half of the chart, and then scrolls. */
export const legendCss = `
.imkit-legend-area { display: flex; flex: none; flex-direction: column; order: -1; max-height: 48%; margin-top: -4px; color: var(--imkit-muted); font-size: 0.92em; }
/* One that must scroll anyway leaves more to the plot. */
.imkit-legend-area:where([data-scrolls]) { max-height: 38%; }
.imkit-legend-area:dir(rtl) { direction: rtl; }
.imkit .imkit-legend { display: flex; flex-wrap: wrap; gap: 0 4px; margin-inline: -4px; overflow-y: auto; scrollbar-width: thin; }
.imkit-legend li { min-width: 0; overflow-wrap: anywhere; }
.imkit .imkit-legend :is(button, li > span) { display: flex; align-items: center; min-height: 24px; padding: 0 4px; border-radius: 4px; text-align: start; touch-action: manipulation; }
.imkit .imkit-legend-area button:focus-visible { outline-offset: -2px; }
@media (hover: hover) { .imkit .imkit-legend button:hover { background: var(--imkit-subtle); color: var(--imkit-text); } }
.imkit-legend [aria-pressed='false'] { text-decoration: line-through; }
.imkit-legend [aria-pressed='false'] i { opacity: 0.25; }
.imkit-legend-status { display: flex; flex: none; align-items: center; gap: 10px; min-height: 24px; overflow: hidden; white-space: nowrap; }
.imkit-legend-status b { color: var(--imkit-text); font-weight: 600; }
.imkit-legend-status button { min-height: 24px; color: var(--imkit-accent); }
.imkit-legend-status span { margin-inline-start: auto; font-style: italic; }
/* Paper does not scroll, so the names are set closer. */
[data-printing] .imkit-legend-area { max-height: 60%; font-size: 9px; }
.imkit[data-printing] .imkit-legend li > * { min-height: 13px; }
@media print { .imkit-legend-status button { display: none; } }
`;
