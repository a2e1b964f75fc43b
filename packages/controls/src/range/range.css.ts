const thumb = `{
  box-sizing: border-box;
  width: 24px;
  height: 24px;
  border: 4px solid transparent;
  border-radius: 50%;
  appearance: none;
  background: var(--imkit-surface) padding-box;
  box-shadow: inset 0 0 0 2px var(--imkit-accent);
  outline: var(--ring, none);
  outline-offset: -2px;
  cursor: grab;
  pointer-events: auto;
}`;

/**
 * The styles of sliders. A browser drops any rule with another vendor's thumb selector, so each
 * vendor has its own rule.
 */
export const rangeCss = `
.imkit-range { position: relative; direction: ltr; }
.imkit-range:dir(rtl) { direction: rtl; }
.imkit-range-bars:dir(rtl) { scale: -1 1; }
.imkit-range-bars { position: relative; height: 43px; margin: 0 12px; border-bottom: 3px solid var(--imkit-border); }
.imkit-range-bars svg { position: absolute; width: 100%; height: calc(100% - 2px); fill: var(--imkit-border); }
.imkit-range-bars svg + svg { fill: color-mix(in srgb, var(--imkit-color-1) 60%, var(--imkit-surface)); }
.imkit-range-bars i { position: absolute; top: 100%; height: 3px; background: var(--imkit-accent); }
.imkit-handles { display: grid; margin-top: -13.5px; }
.imkit .imkit-handles input {
  position: relative;
  grid-area: 1 / 1;
  width: 100%;
  height: 24px;
  margin: 0;
  outline: none;
  appearance: none;
  background: none;
  pointer-events: none;
  touch-action: pan-y;
}
.imkit-handles input:focus-visible { --ring: 2px solid var(--imkit-accent); }
.imkit-handles[data-top='low'] input:first-child { z-index: 1; }
.imkit-handles input::-webkit-slider-thumb ${thumb}
.imkit-handles input::-moz-range-thumb ${thumb}
.imkit-range > p { color: var(--imkit-muted); font-variant-numeric: tabular-nums; text-align: center; }
.imkit-range > [data-filters='true'] { color: inherit; font-weight: 600; }
`;
