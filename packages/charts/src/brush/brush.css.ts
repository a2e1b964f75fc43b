/** A brush, its handles, and the area in which it is dragged. */
export const brushCss = `
.imkit-track { position: absolute; cursor: crosshair; touch-action: pan-y pinch-zoom; }
.imkit-track div { position: absolute; top: 0; bottom: 0; }
.imkit-veil { background: var(--imkit-surface); opacity: 0.66; }
.imkit-brush { background: color-mix(in srgb, var(--imkit-accent) 8%, transparent); cursor: grab; }
.imkit-track[data-imkit-dragging] { cursor: ew-resize; }
/* Handles lie mostly outside, so that a brush of one bucket can still be moved. */
.imkit-handle { width: var(--reach); cursor: ew-resize; --reach: 10px; }
.imkit-handle[data-grip='from'] { right: calc(100% - 2px); --edge: calc(100% - 2px); }
.imkit-handle[data-grip='to'] { left: calc(100% - 2px); --edge: 2px; }
.imkit-handle::before, .imkit-handle::after { content: ''; position: absolute; left: var(--edge); }
.imkit-handle::before { height: 100%; width: 1px; background: var(--imkit-accent); translate: -50%; }
.imkit-handle::after {
  top: 50%;
  box-sizing: border-box;
  width: 7px;
  height: 22px;
  border: 1.5px solid var(--imkit-accent);
  border-radius: 4px;
  background: var(--imkit-surface);
  translate: -50% -50%;
}
@media (pointer: coarse) { .imkit-handle { --reach: 24px; } }

.imkit-track.imkit-plane[data-imkit-dragging] { cursor: crosshair; }
.imkit-plane .imkit-brush { border: 1px solid var(--imkit-accent); border-radius: 2px; }
`;
