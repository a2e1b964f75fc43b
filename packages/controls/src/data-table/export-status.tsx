import { focusCard, useFormatterOf, useStyles, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { RowsChangedError } from './read-all-rows';
import type { ExportProgress } from './use-row-export';

const exportStatusCss = `
.imkit-export { display: flex; align-items: center; gap: 10px; color: var(--imkit-muted); font-variant-numeric: tabular-nums; }
.imkit-export > p { flex: 1; }
.imkit-export > span { white-space: nowrap; }
.imkit-export progress { flex: 1; width: 0; min-width: 24px; accent-color: var(--imkit-accent); }
.imkit-export .imkit-button { flex: none; border: 1px solid var(--imkit-border); }
`;

interface ExportStatusProps {
  readonly progress: ExportProgress;
  readonly cancel: () => void;
}

/** The progress of an export with a button that cancels it, or the reason why it failed. */
export function ExportStatus({ progress, cancel }: ExportStatusProps): ReactElement {
  const { done, total, error } = progress;
  const text = useText();
  const styles = useStyles(exportStatusCss);
  const formatCount = useFormatterOf()({ type: 'integer' });
  return (
    <div ref={styles} className="imkit imkit-export">
      {error ? (
        <p className="imkit-failure" role="alert">
          {text.exportFailed(
            error instanceof RowsChangedError ? text.rowsChanged : text.error(error),
          )}
        </p>
      ) : (
        <>
          <span className="imkit-clip" role="status">
            {text.exporting}
          </span>
          <progress aria-label={text.exporting} max={total} value={total ? done : undefined} />
          <span dir="ltr">
            {formatCount(done)}
            {total !== undefined && ` / ${formatCount(total)}`}
          </span>
        </>
      )}
      <button
        type="button"
        className="imkit-button"
        onClick={({ currentTarget }) => {
          focusCard(currentTarget);
          cancel();
        }}
      >
        {error ? text.dismiss : text.cancel}
      </button>
    </div>
  );
}
