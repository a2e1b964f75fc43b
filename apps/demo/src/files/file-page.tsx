import { useEffect, useRef, type ReactElement } from 'react';
import { FileDashboard } from './file-dashboard';
import './file-page.css';
import { ReadingPanel } from './reading-panel';
import { summaryOf } from './summary';
import type { FileState } from './use-file';

interface FilePageProps extends FileState {
  /** Whether a file is being dragged over the window. */
  readonly isDraggingOver: boolean;
}

/** Turns a dropped or chosen file into a dashboard. The file never leaves the browser. */
export function FilePage({
  opened,
  reading,
  open,
  cancel,
  isDraggingOver,
}: FilePageProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const isReading = reading !== undefined;
  useEffect(() => {
    if (!isReading) return;
    const chooser = input.current;
    // The focus is lost when the reading panel unmounts, so it moves to the file input.
    return () => void (document.activeElement === document.body && chooser?.focus());
  }, [isReading]);

  const { file, options } = opened ?? {};
  return (
    <main className="file-page" data-over={isDraggingOver}>
      <div className={opened || reading ? 'file-bar' : 'file-invitation'}>
        <div className="file-about" role="status">
          <h1>{file?.name ?? 'Drop a file here to get a dashboard'}</h1>
          <p>
            {opened
              ? summaryOf(opened)
              : 'CSV, TSV, JSON, JSON Lines, Parquet, Arrow or Excel. It never leaves your browser.'}
          </p>
        </div>
        {file && options?.sheet !== undefined && (
          <button type="button" className="file-button" onClick={() => open(file)}>
            Change sheet
          </button>
        )}
        <label className="file-button file-chooser">
          {opened ? 'Open another file' : 'Choose a file'}
          <input
            ref={input}
            type="file"
            onChange={({ currentTarget }) => {
              const chosen = currentTarget.files?.[0];
              if (chosen) open(chosen);
              // Otherwise choosing the same file again would fire no change event.
              currentTarget.value = '';
            }}
          />
        </label>
      </div>
      {reading && (
        <ReadingPanel
          reading={reading}
          onRead={(next) => open(reading.file, next)}
          onCancel={cancel}
        />
      )}
      {opened && <FileDashboard key={opened.serial} table={opened.table} />}
    </main>
  );
}
