import { controlCss } from '../control/control.css';
import { popoverCss } from '../popover/popover.css';

/** The picker's button, its presets and its calendar. */
export const pickerCss = `${controlCss}${popoverCss}
.imkit-picker > .imkit-field { padding-inline-end: 10px; }
.imkit-picker > .imkit-field span { flex: 1; text-align: start; }
.imkit-picker .imkit-panel { --width: min(410px, 100% - 16px); }
.imkit-picker-panel { display: flex; flex-wrap: wrap; justify-content: center; gap: 8px; }
.imkit-presets { display: flex; flex: 1 1 130px; flex-wrap: wrap; align-content: start; }
.imkit-presets button { display: flex; flex: 1 0 130px; align-items: center; justify-content: space-between; height: 30px; padding: 0 8px; border-radius: 6px; }
.imkit-presets button:hover { background: var(--imkit-subtle); }
.imkit-presets [aria-pressed='true'] { color: var(--imkit-accent); font-weight: 600; }
.imkit-presets [aria-pressed='false'] svg { visibility: hidden; }

.imkit-month { display: flex; align-items: center; justify-content: space-between; height: 30px; }
.imkit-month h2 { margin: 0; font: inherit; font-weight: 600; }
.imkit-calendar { touch-action: manipulation; }
.imkit-calendar table { border-spacing: 0 2px; font: inherit; }
.imkit-calendar th { height: 24px; padding: 0; color: var(--imkit-muted); font-weight: 400; }
.imkit-calendar td { padding: 0; }
.imkit-day { display: grid; place-content: center; width: 34px; height: 30px; border-radius: 6px; color: var(--imkit-muted); font-variant-numeric: tabular-nums; cursor: pointer; }
.imkit-day[data-filled='true'] { color: var(--imkit-text); font-weight: 500; }
.imkit-day[data-hovered] { background: var(--imkit-subtle); }
.imkit-day[data-outside-month] { visibility: hidden; }
.imkit-day[data-selected] { border-radius: 0; background: color-mix(in srgb, var(--imkit-accent) 15%, var(--imkit-surface)); color: var(--imkit-text); }
.imkit-day:is([data-selection-start], [data-selection-end]) { border-radius: 6px; background: var(--imkit-accent); color: var(--imkit-surface); font-weight: 600; }
`;
