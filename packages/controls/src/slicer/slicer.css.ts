/**
 * The slicer's styles. An excluded value has a cross and a strikethrough, so the state does not
 * rely on colour.
 */
export const slicerCss = `
.imkit-slicer { --tick: var(--imkit-accent); position: absolute; inset: 0; display: flex; flex-direction: column; gap: 6px; }
.imkit-slicer[data-excludes='true'] { --tick: var(--imkit-negative); }
.imkit-slicer > p { display: grid; flex: 1; place-content: center; color: var(--imkit-muted); text-align: center; }
.imkit-options { flex: 1; min-height: 0; overflow: auto; contain: strict; scrollbar-width: thin; user-select: none; }
.imkit-options > div { position: relative; }
.imkit .imkit-options:focus-visible { outline: none; }
.imkit-options:focus-visible [data-cursor] { outline: 2px solid var(--imkit-accent); outline-offset: -2px; }
.imkit-options [role='option'] {
  position: absolute;
  inset-inline: 0;
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 0 8px;
  border-radius: 6px;
  background: linear-gradient(color-mix(in srgb, var(--imkit-color-1) 11%, transparent) 0 0) left center no-repeat;
  cursor: pointer;
}
.imkit-options [role='option']:dir(rtl) { background-position-x: right; }
.imkit-options [role='option']:hover { background-color: var(--imkit-subtle); }
.imkit-options i { display: grid; flex: none; place-content: center; width: 15px; height: 15px; border: 1.5px solid var(--imkit-muted); border-radius: 4px; color: var(--imkit-surface); }
.imkit-options svg { width: 11px; stroke-width: 2.6; }
.imkit-options small { margin-inline-start: auto; color: var(--imkit-muted); font-size: inherit; font-variant-numeric: tabular-nums; }
.imkit-options [aria-selected='true'] { font-weight: 600; }
.imkit-options [aria-selected='true'] i { border: 0; background: var(--tick); }
[data-excludes='true'] [aria-selected='true'] > span { text-decoration: line-through; }

.imkit-slicer-foot { display: flex; flex: none; justify-content: space-between; margin: -2px 0 -4px; }
.imkit-slicer-foot > * { flex: none; }
.imkit-slicer-foot .imkit-more { flex: 0 1 auto; color: var(--imkit-accent); }
.imkit-slicer-foot i { width: 24px; height: 14px; padding: 2px; border-radius: 7px; background: var(--imkit-muted); }
.imkit-slicer-foot i::before { content: ''; display: block; width: 10px; height: 10px; border-radius: 50%; background: var(--imkit-surface); }
.imkit-slicer-foot [aria-checked='true'] i { padding-inline-start: 12px; background: var(--tick); }
`;
