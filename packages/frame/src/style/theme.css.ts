/** The defaults of the theme's variables. */
export const variablesCss = `
:where(:root, :host) {
  --imkit-font-size: 13px;
  --imkit-radius: 10px;
  --imkit-padding: 16px;
  --imkit-chart-height: 240px;
  --imkit-surface: light-dark(#fff, #171a21);
  --imkit-subtle: light-dark(#f1f3f7, #242935);
  --imkit-border: light-dark(#e1e4eb, #2e3442);
  --imkit-text: light-dark(#1a2030, #e8ebf2);
  --imkit-muted: light-dark(#5d667a, #9ba4b8);
  --imkit-accent: light-dark(#4053d6, #93a1ff);
  --imkit-positive: light-dark(#12805c, #4cd0a0);
  --imkit-negative: light-dark(#c2283c, #ff8d99);
  --imkit-warning: light-dark(#9a5b00, #f5b85c);
  --imkit-color-1: light-dark(#5b6cf0, #7c8bff);
  --imkit-color-2: light-dark(#0f9b8e, #2ec4b6);
  --imkit-color-3: light-dark(#d97a0b, #f5a742);
  --imkit-color-4: light-dark(#d9488a, #f272ab);
  --imkit-color-5: light-dark(#8e55dd, #b388f5);
  --imkit-color-6: light-dark(#1d8fd1, #52b7f0);
  --imkit-color-7: light-dark(#6b9420, #9bc74b);
  --imkit-color-8: light-dark(#7a8499, #9aa3b8);
}
:where([data-imkit-theme='light']) { color-scheme: light; }
:where([data-imkit-theme='dark']) { color-scheme: dark; }
`;

/** Matches imkit's own elements, and not the content that an app puts in a card. */
const OWN = ':where(:not(.imkit-slot *), .imkit-slot .imkit *)';

/** The few rules that every component shares. */
export const themeCss = `
:where(.imkit) {
  position: relative;
  color: var(--imkit-text);
  font-family: var(--imkit-font-family, inherit);
  font-size: var(--imkit-font-size);
  line-height: 1.4;
  text-align: start;
}
:where(.imkit, .imkit *) { box-sizing: border-box; }
:where(.imkit[tabindex='-1']) { outline: none; }
:where(.imkit) :focus-visible${OWN} { outline: 2px solid var(--imkit-accent); outline-offset: 1px; }
:where(.imkit) :is(ul, ol, dl, dd, p)${OWN} { margin: 0; padding: 0; list-style: none; }
:where(.imkit) button${OWN} {
  margin: 0;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
:where(.imkit) svg${OWN} { display: inline; flex: none; }

.imkit-button {
  display: inline-flex;
  align-items: center;
  justify-content: center;
  gap: 6px;
  min-width: 28px;
  min-height: 28px;
  padding: 0 7px;
  border-radius: 6px;
  color: var(--imkit-muted);
  font-weight: 500;
  white-space: nowrap;
}
.imkit-button:hover { background: var(--imkit-subtle); color: var(--imkit-text); }
.imkit-button[aria-disabled='true'] { background: none; opacity: 0.4; cursor: default; }
.imkit-clip { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
/* Data may be in either script, and "-5" or "10 – 20" must not be reordered. */
.imkit-clip:dir(rtl), .imkit :is(b, strong, small):dir(rtl) { unicode-bidi: plaintext; text-align: right; }
.imkit-directional:dir(rtl) { scale: -1 1; }
.imkit-unseen {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}
@media (prefers-reduced-motion: reduce) {
  .imkit *, .imkit *::before, .imkit *::after { animation-duration: 0s !important; }
}
`;
