import type { ReactElement } from 'react';

/** Apart from the frame's icons, which every app bundles. */
const PATHS = {
  check: 'm3 8.5 3.5 3.5L13 4.5',
  columns: 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10',
  cross: 'M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0M6 6l4 4m0-4-4 4',
  dot: 'M9.5 8a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0M11 8a3 3 0 1 1-6 0 3 3 0 0 1 6 0',
  down: 'M8 3v10M4 9l4 4 4-4',
  pin: 'M5 2.5h6M6 2.5V7L4 10h8l-2-3V2.5zM8 10v4',
  up: 'M8 13V3M4 7l4-4 4 4',
  warning: 'M8 2 14.5 13.5h-13zM8 6.5v3M8 11.5h.01',
};

interface TableIconProps {
  readonly name: keyof typeof PATHS;
  /** What the icon means. Without a label it is decoration. */
  readonly label?: string;
}

/** A small icon of a table's rules or its column menu. */
export function TableIcon({ name, label }: TableIconProps): ReactElement {
  return (
    <svg
      {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
      width={14}
      height={14}
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.5}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
