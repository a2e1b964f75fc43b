import { distinctLabelsCss } from '../control/use-distinct-labels';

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
  background: linear-gradient(color-mix(in srgb, var(--bar, var(--imkit-color-1)) 11%, transparent) 0 0) left center no-repeat;
  cursor: pointer;
}
.imkit-options [data-negative] { --bar: var(--imkit-negative); }
.imkit-options [role='option']:dir(rtl) { background-position-x: right; }
.imkit-options [role='option']:hover { background-color: var(--imkit-subtle); }
.imkit-options i { display: grid; flex: none; place-content: center; width: 15px; height: 15px; border: 1.5px solid var(--imkit-muted); border-radius: 4px; color: var(--imkit-surface); }
.imkit-options svg { width: 11px; stroke-width: 2.6; }
.imkit-options small { margin-inline-start: auto; color: var(--imkit-muted); font-size: inherit; font-variant-numeric: tabular-nums; }
.imkit-options [aria-selected='true'] { font-weight: 600; }
.imkit-options [aria-selected='true'] i { border: 0; background: var(--tick); }
.imkit-options[aria-multiselectable='false'] i { border-radius: 50%; }
[data-excludes='true'] [aria-selected='true'] > span { text-decoration: line-through; }

${distinctLabelsCss}
.imkit-slicer-foot:has([role='switch'] + [role='switch']) { flex-wrap: wrap; }
.imkit-slicer-foot { display: flex; flex: none; justify-content: space-between; margin: -2px 0 -4px; }
.imkit-slicer-foot > * { flex: none; }
.imkit-slicer-foot > :only-child { margin-inline-start: auto; }
.imkit-slicer-foot .imkit-more { flex: 0 1 auto; color: var(--imkit-accent); }
.imkit-slicer-foot i { width: 24px; height: 14px; padding: 2px; border-radius: 7px; background: var(--imkit-muted); }
.imkit-slicer-foot i::before { content: ''; display: block; width: 10px; height: 10px; border-radius: 50%; background: var(--imkit-surface); }
.imkit-slicer-foot [aria-checked='true'] i { padding-inline-start: 12px; background: var(--tick); }
@media print { .imkit-slicer > .imkit-field, .imkit-slicer-foot { display: none; } }
`;

/** The slicer as a dropdown. Where the window is short, the list shrinks and the rest stays. */
export const dropdownCss = `
.imkit-dropdown > .imkit-field { padding-inline-end: 10px; }
.imkit-dropdown > .imkit-field svg { margin-inline-start: auto; }
.imkit-dropdown > .imkit-field small { flex: none; padding: 0 6px; border-radius: 9px; background: var(--imkit-subtle); font-size: 0.92em; font-weight: 600; }
.imkit-dropdown .imkit-panel { --width: min(290px, 100% - 16px); padding: 8px; }
.imkit-dropdown .imkit-panel:popover-open, .imkit-dropdown .imkit-panel > div { display: flex; flex-direction: column; min-height: 0; }
.imkit-dropdown .imkit-slicer { position: relative; min-height: 0; }
.imkit-dropdown .imkit-slicer > :is(.imkit-options, p) { flex: 0 1 auto; min-height: 28px; }
`;

/** The slicer as buttons, which wrap. A pressed one is filled, and an excluded one struck through. */
export const buttonsCss = `
.imkit-choices { display: flex; flex-wrap: wrap; gap: 4px; }
.imkit-choices > button {
  position: relative;
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 6px;
  min-width: 34px;
  min-height: 34px;
  padding: 4px 11px;
  border: 1px solid var(--imkit-border);
  border-radius: 7px;
  background: var(--imkit-surface);
  overflow-wrap: anywhere;
  touch-action: manipulation;
}
.imkit-choices > button:hover { border-color: var(--imkit-muted); }
.imkit-choices > [data-empty][aria-pressed='false'] { border-color: transparent; background: var(--imkit-subtle); color: var(--imkit-muted); }
.imkit-choices small { flex: none; font-size: 0.92em; font-variant-numeric: tabular-nums; }
.imkit-choices > [aria-pressed='false'] small { color: var(--imkit-muted); }
.imkit-choices > button:not([aria-pressed]) { border-style: dashed; color: var(--imkit-accent); }
.imkit-choices > button[aria-pressed='true'] { border-color: transparent; background: var(--imkit-accent); color: var(--imkit-surface); }
.imkit-choices[data-excludes='true'] > [data-row][aria-pressed='true'] { background: var(--imkit-negative); text-decoration: line-through; }
@media (forced-colors: active) { .imkit-choices > button[aria-pressed='true'] { border: 3px solid Highlight; } }
@media print { .imkit-choices > button:not([aria-pressed='true']) { display: none; } }
`;
