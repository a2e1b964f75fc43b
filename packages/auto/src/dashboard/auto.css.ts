/** Rows of up to three cards. Cards grow to fill their row, so no number of them leaves a hole. */
export const autoCss = `
:where(.imkit-auto) { display: grid; grid-template-columns: 100%; gap: 12px; container-type: inline-size; }
.imkit-auto-title { margin: 0; font-size: 1.25em; font-weight: 600; }
.imkit-auto-row { --across: 3; display: flex; flex-wrap: wrap; gap: inherit; }
@container (width < 960px) { .imkit-auto-row { --across: 2; } }
@container (width < 600px) { .imkit-auto-row { --across: 1; } }
.imkit-auto-row > * { box-sizing: border-box; flex: 1 1 calc((100% + 12px) / var(--across) - 12.1px); }
.imkit-auto-row > .imkit-auto-wide { flex-basis: calc((100% + 12px) / var(--across) * 2 - 12.1px); }
.imkit-auto-figures > * { flex: 1 1 150px; }
.imkit-auto-figures > .imkit-auto-wide { flex-basis: 240px; }
.imkit-auto-figures > :has(.imkit-kpi) { min-width: min-content; }
.imkit-auto-figures .imkit-figure { white-space: nowrap; }
.imkit-auto-figures .imkit-title { contain: inline-size; flex: 1; }
`;
