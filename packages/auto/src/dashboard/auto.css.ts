/** Rows of up to three cards. Cards grow to fill their row, so there is never a gap. */
export const autoCss = `
:where(.imkit-auto) { display: grid; grid-template-columns: 100%; gap: 12px; container-type: inline-size; }
.imkit-auto-title { margin: 0; font-size: 1.25em; font-weight: 600; }
.imkit-auto-row { --across: 3; display: flex; flex-wrap: wrap; gap: inherit; }
@container (width < 960px) { .imkit-auto-row { --across: 2; } }
@container (width < 600px) { .imkit-auto-row { --across: 1; } }
.imkit-auto-row > * { box-sizing: border-box; flex: 1 1 calc((100% + 12px) / var(--across) - 12.1px); }
.imkit-auto-row > .imkit-auto-wide { flex-basis: calc((100% + 12px) / var(--across) * 2 - 12.1px); }
.imkit-auto-figures > * { flex: 1 1 max(140px, 16%); }
.imkit-auto-figures > .imkit-auto-wide { flex-basis: 240px; }
.imkit-auto-figures .imkit-header { height: auto; min-height: 24px; }
.imkit-auto-figures .imkit-title { white-space: normal; }
.imkit-auto-figures .imkit-body { align-items: end; }
@container (width < 400px) { .imkit-auto-figures .imkit-figure { font-size: 1.6em; } }
`;
