import { controlCss } from '../control/control.css';
import { popoverCss } from '../popover/popover.css';
import { WIDE_PANEL } from './use-month-count';

/** The picker's button, its presets and its calendar. */
export const pickerCss = `${controlCss}${popoverCss}
.imkit-picker > .imkit-field { padding-inline-end: 10px; }
.imkit-picker > .imkit-field span { flex: 1; text-align: start; }
.imkit-picker .imkit-panel { --width: min(440px, 100% - 16px); padding: 8px; }
.imkit-picker .imkit-panel:has([data-months='2']) { --width: ${WIDE_PANEL}px; }
.imkit-picker-panel { display: flex; flex-wrap: wrap; justify-content: center; gap: 8px; }
.imkit-presets { display: flex; flex: 1 1 130px; flex-wrap: wrap; align-content: start; }
.imkit-presets button { display: flex; flex: 1 0 130px; align-items: center; justify-content: space-between; height: 30px; padding: 0 8px; border-radius: 6px; }
.imkit-presets button:hover { background: var(--imkit-subtle); }
.imkit-presets [aria-pressed='true'] { color: var(--imkit-accent); font-weight: 600; }
.imkit-presets [aria-pressed='false'] svg { visibility: hidden; }

.imkit-days { display: grid; flex: 1 1 270px; gap: 8px; align-content: start; }
.imkit-days[data-months='2'] { flex: 0 0 492px; }
.imkit-dates { display: grid; grid-template-columns: 1fr 1fr auto; align-items: end; gap: 6px; }
.imkit-dates label { display: grid; gap: 2px; color: var(--imkit-muted); }
.imkit-dates .imkit-field { padding-inline-start: 8px; color: var(--imkit-text); }
.imkit-dates .imkit-field:has([aria-invalid='true']) { border-color: var(--imkit-negative); outline-color: var(--imkit-negative); }
.imkit-dates > button { height: 34px; padding: 0 12px; border-radius: 7px; background: var(--imkit-accent); color: var(--imkit-surface); font-weight: 600; white-space: nowrap; }
.imkit-dates > p { grid-column: 1 / -1; color: var(--imkit-negative); }

.imkit-month { display: grid; grid-template-columns: 28px 1fr 28px; align-items: center; height: 30px; }
.imkit-month-name { display: flex; grid-column: 2; align-items: center; justify-content: center; font-weight: 600; white-space: pre; }
.imkit-year { position: relative; display: flex; align-items: center; }
.imkit-year select { height: 28px; padding-block: 0; padding-inline: 3px 20px; border: 0; border-radius: 6px; background: var(--imkit-surface); color: inherit; font: inherit; appearance: none; cursor: pointer; }
.imkit-year select:hover { background: var(--imkit-subtle); }
.imkit-year svg { position: absolute; inset-inline-end: 3px; color: var(--imkit-muted); pointer-events: none; }
.imkit-calendar { display: flex; gap: 16px; touch-action: manipulation; }
.imkit-calendar > div:has(> table) { flex: 1; }
.imkit-calendar table { width: 100%; table-layout: fixed; border-spacing: 0 2px; font: inherit; }
.imkit-calendar th { height: 24px; padding: 0; color: var(--imkit-muted); font-weight: 400; text-align: center; }
.imkit-calendar td { padding: 0; }
.imkit-day { display: grid; place-content: center; height: 30px; border-radius: 6px; color: var(--imkit-muted); font-variant-numeric: tabular-nums; cursor: pointer; }
.imkit-day[data-filled='true'] { color: var(--imkit-text); font-weight: 500; }
.imkit-day[data-hovered] { background: var(--imkit-subtle); }
.imkit-day[data-outside-month] { visibility: hidden; }
.imkit-day[data-selected] { border-radius: 0; background: color-mix(in srgb, var(--imkit-accent) 15%, var(--imkit-surface)); color: var(--imkit-text); }
.imkit-day:is([data-selection-start], [data-selection-end]) { border-radius: 6px; background: var(--imkit-accent); color: var(--imkit-surface); font-weight: 600; }
@media (pointer: coarse) { .imkit-day { height: 36px; } }
`;
