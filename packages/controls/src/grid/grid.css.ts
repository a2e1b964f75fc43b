import { distinctLabelsCss } from '../control/use-distinct-labels';
import { CELL_PADDING, ROW_HEIGHT } from './cell';
import { HINT_WIDTH } from './scroll-hints';

/**
 * The styles of tables. Sticky cells need an opaque background, so every tint is mixed with the
 * surface colour. A tint is weak enough that the theme's text keeps a contrast of 4.5 on any colour.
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
.imkit-cell[role='gridcell'] { display: block; padding: 0 ${CELL_PADDING}px; line-height: ${ROW_HEIGHT - 1}px; white-space: nowrap; }
.imkit-cell[role='gridcell']:not([data-whole]) { overflow: clip; text-overflow: ellipsis; }
.imkit-grid-head > :not(:last-child) .imkit-cell-content { position: sticky; }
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
.imkit-grid-head > :last-child > *, .imkit-cell:has(> .imkit-data-bar) { position: relative; isolation: isolate; }
.imkit-grid .imkit-cell[data-pinned] { position: sticky; z-index: 1; }
.imkit-twisty { display: grid; flex: none; place-content: center; width: 24px; height: 24px; margin-block: 0; margin-inline: -8px -3px; border-radius: 5px; color: var(--imkit-muted); }
.imkit-twisty:hover { background: var(--imkit-border); color: var(--imkit-text); }

.imkit-grid .imkit-cell[data-tinted] {
  background: light-dark(
    color-mix(in srgb, var(--tint) calc(var(--strength) * 42%), var(--fill)),
    color-mix(in srgb, var(--tint) calc(var(--strength) * 34%), var(--imkit-surface))
  );
  color: var(--imkit-text);
}
.imkit-cell[data-tinted], .imkit-data-bar { print-color-adjust: exact; }
.imkit-data-bar { position: absolute; z-index: -1; inset: 5px 4px; display: flex; }
.imkit-data-bar > * { min-width: 2px; border-radius: 3px; background: currentColor; opacity: 0.3; }
/* On a tint, a bar goes under the text and not behind it, where the two would add up. */
[data-tinted] > .imkit-data-bar { inset-block: auto 1px; height: 3px; }
[data-tinted] > .imkit-data-bar > * { opacity: 1; }
.imkit-cell-value > a { color: var(--imkit-accent); text-decoration: underline; text-decoration-color: color-mix(in srgb, currentColor 45%, transparent); text-underline-offset: 3px; }
[data-tinted] .imkit-cell-value > a, .imkit-data-bar + .imkit-cell-value > a { color: inherit; }
.imkit-cell-value > a:hover { text-decoration-color: currentColor; }
.imkit-rule { display: inline-flex; margin-inline-end: 5px; vertical-align: -2px; }
.imkit-cell:dir(rtl) .imkit-rule { margin-inline: 3px; }
@media (forced-colors: active) { .imkit-data-bar > * { border: 1px solid; opacity: 1; } }

${distinctLabelsCss}
.imkit-resize { position: absolute; inset-block: 0; inset-inline-end: 0; width: 9px; cursor: col-resize; touch-action: pan-y; user-select: none; }
.imkit-resize::after { content: ''; position: absolute; inset-block: 8px; inset-inline-end: 0; border-inline-end: 1px solid var(--imkit-border); }
.imkit-resize:is(:hover, :active)::after { inset-block: 2px; border-inline-end: 2px solid var(--imkit-accent); }
@media (pointer: coarse) { .imkit-resize { width: 24px; } }

.imkit-scroll-hint { --toward: 1; position: absolute; top: 0; width: ${HINT_WIDTH}px; display: flex; justify-content: end; pointer-events: none; }
.imkit-scroll-hint[data-side='start'] { justify-content: start; }
.imkit-scroll-hint[data-side='start']:dir(ltr), .imkit-scroll-hint[data-side='end']:dir(rtl) { --toward: -1; }
.imkit-scroll-hint { background: linear-gradient(calc(var(--toward) * 90deg), transparent, var(--imkit-surface) 70%); box-shadow: inset calc(var(--toward) * -1px) 0 var(--imkit-border); }
.imkit-scroll-hint > span { display: grid; place-content: center; width: 24px; height: 24px; margin: 3px; border: 1px solid var(--imkit-border); border-radius: 50%; background: var(--imkit-surface); box-shadow: 0 1px 4px rgb(0 0 0 / 0.2); cursor: pointer; pointer-events: auto; }

.imkit-table-foot { display: flex; flex: none; align-items: center; justify-content: end; gap: 2px; min-height: 28px; margin: 4px 0 -4px; color: var(--imkit-muted); font-variant-numeric: tabular-nums; }
.imkit-table-foot > span { margin-inline-end: 8px; }
.imkit-table-foot > :is(span, p) { white-space: nowrap; unicode-bidi: plaintext; }
`;
