import { ROW_HEIGHT } from './cell';

/**
 * The styles of tables. Sticky cells need an opaque background, so every tint is mixed with the
 * surface colour.
 */
export const gridCss = `
.imkit-table { position: absolute; inset: 0; display: flex; flex-direction: column; }
.imkit-grid {
  flex: 1;
  min-height: 0;
  overflow: auto;
  contain: strict;
  --side: 1;
  scrollbar-width: thin;
  font-variant-numeric: tabular-nums;
}
.imkit-grid:dir(rtl) { --side: -1; }
.imkit-grid[aria-multiselectable='true'] { user-select: none; }
.imkit .imkit-grid:focus-visible { outline: none; }
.imkit-grid:focus-visible [data-cursor] { outline: 2px solid var(--imkit-accent); outline-offset: -2px; }
.imkit-grid-head { position: sticky; z-index: 2; top: 0; background: var(--imkit-surface); color: var(--imkit-muted); font-weight: 500; }
.imkit-grid-head > :last-child > * { border-bottom-color: color-mix(in srgb, var(--imkit-muted) 55%, var(--imkit-surface)); }
.imkit-grid-body { position: relative; }
.imkit-grid-row { --fill: var(--imkit-surface); display: flex; width: 100%; height: ${ROW_HEIGHT}px; }
.imkit-grid-body > * { position: absolute; }
.imkit-grid-body > :hover { --fill: color-mix(in srgb, var(--imkit-subtle) 60%, var(--imkit-surface)); }

.imkit-cell { display: flex; min-width: 0; border-bottom: 1px solid var(--imkit-border); background: var(--fill); }
.imkit-cell[role='gridcell'] { display: block; padding: 0 10px; line-height: ${ROW_HEIGHT - 1}px; white-space: nowrap; }
.imkit-cell[role='gridcell']:not([data-fits]) { overflow: clip; text-overflow: ellipsis; }
[data-frozen='true'] > .imkit-grid-head .imkit-cell-content { position: sticky; }
.imkit-cell-content { display: flex; align-items: center; gap: 3px; min-width: 0; padding: 0 10px; }
.imkit-cell[data-number='true'] { justify-content: end; text-align: end; }
/* Digits run from left to right in every script, so numbers stay aligned on the right. */
.imkit-grid .imkit-cell:dir(rtl) { justify-content: start; text-align: right; unicode-bidi: plaintext; }
.imkit-cell[data-tone='total'] { font-weight: 600; }
.imkit-cell[data-tone='muted'] { color: var(--imkit-muted); }
.imkit-cell[data-active] { cursor: pointer; }
.imkit-cell[data-active]:hover { --fill: var(--imkit-subtle); }
.imkit-cell[aria-sort] { color: var(--imkit-text); }
.imkit-cell[aria-sort='ascending'] svg { rotate: 180deg; }
.imkit-grid-head > :not(:last-child) > [role='columnheader'] { color: var(--imkit-text); }
.imkit-grid-head > :not(:last-child) > * + * { box-shadow: inset calc(var(--side) * 1px) 0 var(--imkit-border); }
.imkit-grid .imkit-cell[aria-selected='true'] { --fill: color-mix(in srgb, var(--imkit-accent) 13%, var(--imkit-surface)); color: var(--imkit-text); }
.imkit-grid .imkit-grid-row > [aria-selected='true']:not([aria-selected='true'] + *) { box-shadow: inset calc(var(--side) * 3px) 0 var(--imkit-accent); }
[data-frozen='true'] .imkit-cell[aria-colindex='1'] { position: sticky; z-index: 1; inset-inline-start: 0; }
.imkit-twisty { display: grid; flex: none; place-content: center; width: 24px; height: 24px; margin-block: 0; margin-inline: -8px -3px; border-radius: 5px; color: var(--imkit-muted); }
.imkit-twisty:hover { background: var(--imkit-border); color: var(--imkit-text); }

.imkit-table-foot { display: flex; flex: none; align-items: center; justify-content: end; gap: 2px; min-height: 28px; margin: 4px 0 -4px; color: var(--imkit-muted); font-variant-numeric: tabular-nums; }
.imkit-table-foot > span { margin-inline-end: 8px; }
`;
