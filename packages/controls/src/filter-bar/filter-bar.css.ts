import { floatingCss, popoverCss } from '../popover/popover.css';

/**
 * The styles of both skins. An empty bar is as high as one row of filters, so adding the first
 * filter causes no layout shift.
 */
export const filterBarCss = `
:where(.imkit-bar) { --row: 30px; display: flex; flex-wrap: wrap; align-items: start; justify-content: end; gap: 4px 8px; min-width: 0; }
:where(.imkit-bar[data-skin='modern']) { --row: 46px; }
.imkit-bar > .imkit-button, .imkit-history { margin-top: calc(var(--row) / 2 - 14px); }
.imkit-history { display: flex; }
.imkit-empty { display: flex; flex: 1; align-items: center; gap: 8px; min-height: var(--row); color: var(--imkit-muted); }
.imkit-chips { display: flex; flex: 1 1 24em; flex-wrap: wrap; gap: 6px 8px; min-width: 0; }
.imkit-chips > li { display: flex; max-width: min(100%, 38em); min-height: var(--row); border-radius: 8px; }
.imkit-chips [data-sign]::after { content: attr(data-sign); }
.imkit-chips small { flex: none; font-size: 0.92em; font-weight: 400; }
.imkit-chips [data-whole] { white-space: normal; text-align: start; }
.imkit-chip:has([data-whole]) { flex-wrap: wrap; }
.imkit-chip:has([data-whole]) > * { min-height: calc(var(--row) - 2px); }

.imkit-chip { border: 1px solid var(--imkit-border); background: var(--imkit-surface); }
.imkit-toggle, .imkit-name, .imkit-operation, .imkit-summary {
  display: flex;
  align-items: center;
  gap: 5px;
  padding: 0 8px;
  white-space: nowrap;
}
.imkit-chip > button:hover { background: var(--imkit-subtle); }
.imkit-toggle { padding-block: 0; padding-inline: 8px 6px; border-start-start-radius: 7px; border-end-start-radius: 7px; }
.imkit-toggle i {
  display: grid;
  place-content: center;
  width: 15px;
  height: 15px;
  border: 1.5px solid var(--imkit-muted);
  border-radius: 50%;
  color: var(--imkit-surface);
}
.imkit-toggle svg { width: 10px; stroke-width: 2.6; }
.imkit-toggle[aria-checked='true'] i { border: 0; background: var(--imkit-positive); }
.imkit-name { flex: none; max-width: min(14em, 40vw); padding-block: 0; padding-inline: 2px 6px; font-weight: 600; }
.imkit-name svg { width: 12px; color: var(--imkit-muted); }
.imkit-name:hover, .imkit-name:hover svg { color: var(--imkit-negative); }
.imkit-operation { border-inline: 1px solid var(--imkit-border); background: var(--imkit-subtle); color: var(--imkit-muted); }
button.imkit-operation { color: var(--imkit-accent); font-weight: 600; }
[data-excludes='true'] > .imkit-operation { color: var(--imkit-negative); }
.imkit-summary { min-width: 2em; padding: 0 10px; border-start-end-radius: 7px; border-end-end-radius: 7px; font-variant-numeric: tabular-nums; }
.imkit-chip[data-disabled='true'] { border-style: dashed; background: none; color: var(--imkit-muted); }
[data-disabled='true'] > .imkit-operation { background: none; color: inherit; }
[data-disabled='true'] :is(.imkit-summary, .imkit-value) { text-decoration: line-through; }

.imkit-card { --fill: color-mix(in srgb, var(--tint) 20%, var(--imkit-surface)); }
.imkit-card:nth-child(5n + 1) { --tint: var(--imkit-color-1); }
.imkit-card:nth-child(5n + 2) { --tint: var(--imkit-color-2); }
.imkit-card:nth-child(5n + 3) { --tint: var(--imkit-color-3); }
.imkit-card:nth-child(5n + 4) { --tint: var(--imkit-color-4); }
.imkit-card:nth-child(5n) { --tint: var(--imkit-color-5); }
/* The text colour turns dark or light to contrast with any palette colour. */
.imkit-card { background: var(--fill); color: oklch(from var(--fill) clamp(0.2, (0.58 - l) * 1000, 1) 0 0); }
.imkit-card[data-disabled='true'] { outline: 1px dashed; outline-offset: -1px; background: none; color: var(--imkit-muted); }
.imkit-face { display: grid; align-content: center; min-width: 84px; padding-block: 4px; padding-inline: 12px 4px; border-radius: inherit; text-align: start; }
.imkit-label { font-size: 0.88em; line-height: 1.3; }
.imkit-label em { font-style: normal; opacity: 0.75; }
[data-excludes='true'] .imkit-label em { font-weight: 700; opacity: 1; }
.imkit-value { display: flex; align-items: baseline; gap: 5px; min-width: 0; font-weight: 600; font-variant-numeric: tabular-nums; }
.imkit-corner { display: grid; flex: none; place-content: center; width: 30px; border-radius: inherit; opacity: 0.65; }
button.imkit-corner:is(:hover, :focus-visible) { opacity: 1; }

${popoverCss}
.imkit-notifications li { ${floatingCss} }
.imkit-values { max-height: 260px; overflow: auto; }
.imkit-values li { display: flex; align-items: center; justify-content: space-between; gap: 8px; padding-block: 2px; padding-inline: 8px 3px; }
.imkit-values span:dir(rtl) { unicode-bidi: plaintext; }
.imkit-values .imkit-button { flex: none; color: inherit; opacity: 0.7; }
.imkit-actions { display: flex; align-items: center; gap: 12px; margin-top: 6px; padding-block: 6px 0; padding-inline: 8px 3px; border-top: 1px solid var(--imkit-border); }
.imkit-actions label { display: flex; align-items: center; gap: 5px; white-space: nowrap; cursor: pointer; }
.imkit-actions input { margin: 0; accent-color: var(--imkit-accent); }
.imkit-actions .imkit-button { margin-inline-start: auto; color: var(--imkit-negative); }
.imkit-actions .imkit-button:hover { background: color-mix(in srgb, currentColor 8%, transparent); }

.imkit-notifications { position: absolute; z-index: 20; top: calc(100% + 6px); inset-inline-start: 0; max-width: min(100%, 40em); }
.imkit-notifications li { display: flex; align-items: center; gap: 8px; margin-bottom: 6px; padding-block: 5px; padding-inline: 12px 5px; }
.imkit-notifications li > svg { color: var(--imkit-negative); }
.imkit-notifications span { flex: 1; }
`;
