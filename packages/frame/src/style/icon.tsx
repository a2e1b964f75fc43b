import type { ReactElement } from 'react';

const PATHS = {
  alert: 'M8 5v3.5M8 11h.01M14.5 8a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0',
  arrow: 'M8 3v10M4 9l4 4 4-4',
  calendar: 'M2.5 3.5h11v10h-11zM2.5 7h11M5.5 2v2.5m5-2.5v2.5',
  check: 'm3.5 8.5 3 3 6-7',
  close: 'm4 4 8 8m0-8-8 8',
  down: 'm4 6 4 4 4-4',
  download: 'M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  filter: 'M2 4h12M4.5 8h7M6.5 12h3',
  fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
  left: 'm10 4-4 4 4 4',
  lock: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  minus: 'M3.5 8h9',
  plus: 'M3.5 8h9M8 3.5v9',
  redo: 'm10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h2',
  right: 'm6 4 4 4-4 4',
  search: 'm10.5 10.5 3 3M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0',
  trash: 'M2.5 4h11M6 4V2.5h4V4M4 4l.5 9.5h7L12 4M6.7 7v4m2.6-4v4',
  undo: 'm5.5 3-3 3 3 3m-3-3H10a3.5 3.5 0 0 1 0 7H8',
  unfiltered: 'M2 4h12M4.5 8h7M6.5 12h3M3 14 13 2',
};

/** The name of a built-in icon. */
export type IconName = keyof typeof PATHS;

/** The icons that point back or forward, and so are mirrored on a right-to-left page. */
const DIRECTIONAL: readonly IconName[] = ['left', 'right', 'undo', 'redo'];

/** A small decorative icon in the colour of the text. */
export function Icon({ name }: { readonly name: IconName }): ReactElement {
  return (
    <svg
      aria-hidden
      className={DIRECTIONAL.includes(name) ? 'imkit-directional' : undefined}
      width={14}
      height={14}
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.6}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
