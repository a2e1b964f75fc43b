/** The declarations shared by boxes that float above the page. */
export const floatingCss = `
  border: 1px solid var(--imkit-border);
  border-radius: var(--imkit-radius);
  background: var(--imkit-surface);
  box-shadow: 0 8px 28px rgb(0 0 0 / 0.16);
  color: var(--imkit-text);
  overflow-wrap: anywhere;
`;

/** A popover's panel, kept within the window. */
export const popoverCss = `
.imkit-panel {
  --width: 290px;
  inset: auto;
  inset-inline-start: clamp(8px, var(--start), 100% - var(--width) - 8px);
  width: var(--width);
  max-height: var(--room);
  margin: 0;
  padding: 6px;
  ${floatingCss}
}
`;
