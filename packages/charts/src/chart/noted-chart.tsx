import { useStyles } from '@imkit/frame';
import type { ReactElement, ReactNode } from 'react';

interface NotedChartProps {
  /** One line under the chart. Those of its `span`s that do not fit are left out whole. */
  readonly note?: ReactNode;
  /** Whether the chart is waiting for queries other than its visual's own. */
  readonly isLoading: boolean;
  readonly children: ReactNode;
}

const notedCss = `
.imkit-parts { position: absolute; inset: 0; }
.imkit-parts[data-noted='true'] { bottom: calc(1.5em + 3px); }
.imkit-parts > .imkit-note { position: absolute; inset: calc(100% + 3px) 0 auto; display: flex; flex-wrap: wrap; column-gap: 0.8em; height: 1.5em; overflow: hidden; line-height: 1.5; }
.imkit-parts > .imkit-note > span { display: flex; gap: 0.3em; white-space: nowrap; }
.imkit-parts > .imkit-note .imkit-clip { max-width: 12em; }
.imkit-parts:has(.imkit-multiples) { position: relative; inset: 0; }
.imkit-parts[data-noted='true']:has(.imkit-multiples) { margin-bottom: calc(1.5em + 3px); }
.imkit-parts > .imkit-notice { height: 100%; }
`;

/** Makes room under a chart for a note on what it leaves out. */
export function NotedChart({ note, isLoading, children }: NotedChartProps): ReactElement {
  const styles = useStyles(notedCss);
  return (
    <div ref={styles} className="imkit-parts" data-noted={Boolean(note)} aria-busy={isLoading}>
      {children}
      {note && <p className="imkit-note">{note}</p>}
    </div>
  );
}
