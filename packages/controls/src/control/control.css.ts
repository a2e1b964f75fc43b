/** The input box shared by the search fields and the time range picker. */
export const controlCss = `
.imkit-field {
  display: flex;
  flex: none;
  align-items: center;
  gap: 7px;
  width: 100%;
  height: 34px;
  padding-block: 0;
  padding-inline: 10px 2px;
  border: 1px solid var(--imkit-border);
  border-radius: 7px;
  font-variant-numeric: tabular-nums;
}
.imkit-field:hover { border-color: var(--imkit-muted); }
.imkit-field:has(input:focus-visible) { outline: 2px solid var(--imkit-accent); outline-offset: -1px; }
.imkit-field svg, .imkit-field output { flex: none; color: var(--imkit-muted); }
.imkit-field output:last-child { margin-inline-end: 8px; }
.imkit .imkit-field input { flex: 1; width: 0; height: 100%; padding: 0; border: 0; outline: none; background: none; color: inherit; font: inherit; }
.imkit-field input::placeholder { color: var(--imkit-muted); }
.imkit-field input::-webkit-search-cancel-button { display: none; }
@media print { .imkit button.imkit-field { border-color: transparent; padding: 0; } button.imkit-field > svg:last-child { display: none; } }
`;
