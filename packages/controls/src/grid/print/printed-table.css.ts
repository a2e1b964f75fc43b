/** The height of a printed row of one line, in pixels. */
export const PRINTED_ROW_HEIGHT = 18;

const GROWN = `.imkit-frame:has(.imkit-printed:not([data-fit='cut']))`;

/** A table on paper takes the place of its grid, and its card grows to hold it. */
export const printedTableCss = `
.imkit-table:has(> .imkit-printed) > :not(.imkit-printed, .imkit-table-foot) { display: none; }
.imkit-printed ~ .imkit-table-foot { min-height: 0; font-size: 10px; break-before: avoid; }
${GROWN} { display: block; height: auto !important; max-height: none !important; box-decoration-break: clone; }
${GROWN} :is(.imkit-body, .imkit-table) { position: static; display: block; height: auto; }
.imkit-frame:has(.imkit-printed[data-fit='wide']) { grid-column: 1 / -1 !important; }
.imkit-frame[data-printing]:has(.imkit-printed[data-long]) { break-inside: auto; }
:has(> .imkit-frame .imkit-printed[data-fit='tall']) > .imkit-frame { align-self: start; }

.imkit-printed { overflow-x: clip; contain: inline-size; font-size: 10px; line-height: ${PRINTED_ROW_HEIGHT - 5}px; font-variant-numeric: tabular-nums; }
.imkit-printed[data-fit='cut'] { flex: 1; min-height: 0; }
.imkit-printed[data-fit='cut'] :is(th, td) { white-space: nowrap; }
.imkit .imkit-printed > p { padding-bottom: 4px; color: var(--imkit-warning); font-weight: 600; break-after: avoid; }
.imkit-printed table { width: 100%; border-spacing: 0; color: inherit; font: inherit; }
.imkit-printed table + table { margin-top: 14px; }
.imkit-printed :is(thead, tr) { break-inside: avoid; }
.imkit-printed :is(th, td) { position: relative; isolation: isolate; padding: 2px 6px; border-bottom: 1px solid var(--imkit-border); font-weight: inherit; text-align: start; vertical-align: top; overflow-wrap: break-word; }
.imkit-printed thead { color: var(--imkit-muted); font-weight: 600; }
.imkit-printed thead > :last-child > * { border-bottom-color: var(--imkit-muted); }
.imkit-printed [data-number] { text-align: right; }
.imkit-printed :is(th, td):dir(rtl) { text-align: right; unicode-bidi: plaintext; }
.imkit-printed [data-unbroken] { white-space: nowrap; }
.imkit-printed [data-tone='total'] { font-weight: 600; }
.imkit-printed [data-tone='muted'] { color: var(--imkit-muted); }
.imkit-printed [data-selected] { background: color-mix(in srgb, var(--imkit-accent) 13%, transparent); }
.imkit-printed [data-tinted] { background: color-mix(in srgb, var(--tint) calc(var(--strength) * 42%), transparent); }
.imkit-printed :not([data-tinted]) > .imkit-data-bar { inset-block: 2px; }
.imkit-printed .imkit-rule svg { width: 11px; height: 11px; }
`;
