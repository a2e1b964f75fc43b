import { printCss } from '../print/print.css';

/** The styles of a visual's card. The root rule has zero specificity, so a user's class wins. */
export const frameCss = `
:where(.imkit-frame) {
  display: flex;
  flex-direction: column;
  gap: 6px;
  min-width: 0;
  padding: calc(var(--imkit-padding) - 4px) var(--imkit-padding);
  border: 1px solid var(--imkit-border);
  border-radius: var(--imkit-radius);
  background: var(--imkit-surface);
}
.imkit-frame:focus-visible { outline: 2px solid var(--imkit-accent); }
.imkit-header { display: flex; flex: none; align-items: center; gap: 10px; height: 24px; }
.imkit-title { margin-inline-end: auto; font-weight: 600; }
.imkit-header:where(:has(> .imkit-slot)) { height: auto; min-height: 24px; }
.imkit-frame:not([data-visual]) > .imkit-header:has(> :only-child:empty) { display: none; }
.imkit-header-actions { display: flex; flex: none; align-items: center; gap: 6px; }
.imkit-description, .imkit-footer { flex: none; color: var(--imkit-muted); overflow-wrap: anywhere; }
.imkit-description { margin-top: -4px; }
.imkit-note { flex: none; color: var(--imkit-muted); font-size: 0.92em; }
.imkit-unreached { display: flex; flex: 1 1 0; align-items: center; gap: 4px; min-width: 14px; max-width: max-content; }
.imkit-warnings button { display: flex; align-items: center; gap: 4px; height: 24px; border-radius: 4px; color: var(--imkit-warning); white-space: nowrap; }
.imkit-warnings ul {
  position: absolute;
  z-index: 20;
  inset-inline: var(--imkit-padding);
  margin-top: 4px;
  padding: 8px 10px;
  border: 1px solid var(--imkit-border);
  border-radius: 8px;
  background: var(--imkit-surface);
  box-shadow: 0 4px 16px rgb(0 0 0 / 0.14);
  color: var(--imkit-text);
  overflow-wrap: anywhere;
}
.imkit-warnings li + li { margin-top: 6px; }
.imkit-crumbs { display: flex; align-items: center; min-width: 0; color: var(--imkit-muted); }
.imkit-crumbs li { display: flex; align-items: center; min-width: 0; }
.imkit-crumbs li:first-child { flex: none; }
.imkit-crumbs :is(button, span) { padding: 3px; border-radius: 4px; }
.imkit-crumbs button { color: var(--imkit-accent); }
.imkit-crumbs button:hover { background: var(--imkit-subtle); }

.imkit-frame:has(> .imkit-menu) > .imkit-header { padding-inline-end: 24px; }
.imkit-menu { position: absolute; top: calc(var(--imkit-padding) - 6px); inset-inline-end: calc(var(--imkit-padding) - 8px); }
@media (hover: hover) { .imkit-frame:not(:hover, :focus-within) > .imkit-menu { opacity: 0; } }
.imkit-menu [role='menu'] {
  position: absolute;
  z-index: 20;
  inset-inline-end: 0;
  display: grid;
  padding: 4px;
  border: 1px solid var(--imkit-border);
  border-radius: 8px;
  background: var(--imkit-surface);
  box-shadow: 0 4px 16px rgb(0 0 0 / 0.14);
}
.imkit-menu [role='menuitem'] { justify-content: start; padding: 0 10px; color: inherit; font-weight: 400; }
.imkit-failure { color: var(--imkit-negative); }

.imkit-body { display: grid; flex: 1 1 auto; grid-template: 100% / 100%; min-height: 0; }
.imkit-body > * { grid-area: 1 / 1; min-width: 0; min-height: 0; }
.imkit-body[data-size='chart'] { height: var(--imkit-chart-height); }
.imkit-body[data-size='content'] { min-height: 2.8em; }
.imkit-content { position: relative; }
:is(.imkit-notice, .imkit-skeleton) ~ .imkit-content { visibility: hidden; }
.imkit-notice {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: safe center;
  gap: 6px;
  overflow: auto;
  color: var(--imkit-muted);
  text-align: center;
  overflow-wrap: anywhere;
}
.imkit-notice > p { max-width: 46ch; }
.imkit-notice[role='alert'] > svg { color: var(--imkit-negative); }
.imkit-notice .imkit-button { padding: 0 12px; border: 1px solid var(--imkit-border); }

.imkit-tooltip {
  position: fixed;
  inset: auto;
  width: max-content;
  max-width: 240px;
  margin: 0;
  overflow: visible;
  color: inherit;
  transform-origin: 0 0;
  padding: 7px 10px;
  border: 1px solid var(--imkit-border);
  border-radius: 8px;
  background: var(--imkit-surface);
  box-shadow: 0 4px 16px rgb(0 0 0 / 0.14);
  font-size: 0.92em;
  overflow-wrap: anywhere;
  pointer-events: none;
}
.imkit-tooltip:where(:not(.imkit-slot)) div { display: flex; justify-content: space-between; gap: 16px; margin-top: 2px; }
.imkit-tooltip:where(:not(.imkit-slot)) span { color: var(--imkit-muted); }
.imkit-tooltip:where(:not(.imkit-slot)) :is(b, strong) { font-weight: 600; font-variant-numeric: tabular-nums; }
.imkit-tooltip:where(:not(.imkit-slot)) b { white-space: nowrap; }
.imkit-tooltip::backdrop { display: none; }

/* Both loading indicators are delayed, so that a fast query shows neither. */
.imkit-skeleton {
  border-radius: 6px;
  background: var(--imkit-subtle);
  opacity: 0;
  animation: imkit-pulse 0.8s 0.2s infinite alternate both;
}
[data-paused] .imkit-skeleton { animation: none; }
/* A card that is only a few frames behind a drag has none: even a delayed one costs a layer. */
.imkit-frame[aria-busy='true']:where(:not([data-behind]))::after {
  content: '';
  position: absolute;
  inset: -1px var(--imkit-radius) auto;
  height: 2px;
  background: var(--imkit-accent);
  opacity: 0;
  animation: imkit-pulse 0.6s 0.4s infinite alternate both;
}
@keyframes imkit-pulse { to { opacity: 1; } }
${printCss}`;
