/**
 * Cards on paper. A canvas takes its colours before the medium changes, so the scheme follows an
 * attribute. Backgrounds are printed, for themes whose text is light in either scheme.
 */
export const printCss = `
.imkit-frame[data-printing], .imkit-statement { color-scheme: light; break-inside: avoid; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
[data-printing] .imkit-swatches i { transition: none !important; }
[data-printing] .imkit-header { height: auto; min-height: 24px; break-after: avoid; }
[data-printing] .imkit-title { white-space: normal; }
.imkit-statement { margin: 0 0 10px; padding: 6px 10px; border: 1px solid var(--imkit-border); border-radius: var(--imkit-radius); background: var(--imkit-surface); overflow-wrap: anywhere; break-after: avoid; }
[data-imkit-unclipped] { height: auto !important; max-height: none !important; overflow: visible !important; }
@media print {
  /* Until a chart is drawn again it is too wide, for which the browser would shrink the page. */
  .imkit-frame { overflow-x: clip; }
  .imkit-frame :is(.imkit-menu, .imkit-button, .imkit-header-actions, .imkit-tooltip, .imkit-panel, .imkit-zoom, .imkit-cursor), .imkit-bar, .imkit-frame::after { display: none !important; }
  .imkit-frame:focus-visible, .imkit-frame :focus-visible { outline: none !important; }
  .imkit-canvas > div { width: 100% !important; height: 100% !important; }
  /* A canvas is scaled to its box only if it misses it by more than rounding. */
  .imkit-canvas canvas { min-width: calc(100% - 1px); max-width: calc(100% + 1px); min-height: calc(100% - 1px); max-height: calc(100% + 1px); object-fit: contain; }
  /* In a PDF, clearing a canvas also erases what is under it, unless it is a layer of its own. */
  .imkit-frame canvas { opacity: 0.99; }
  .imkit-skeleton { display: grid; place-content: center; opacity: 1; animation: none; }
  .imkit-skeleton > span { display: contents; }
}
`;
