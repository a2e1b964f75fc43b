import { count, nextTask, type Query, type ResultColumn } from '@imkit/engine';
import type { ExportRows } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useEffect, useRef, useState } from 'react';
import { readAllRows } from './read-all-rows';
import { summaryQuery } from './summary-query';

/** How far an export has come, or why it stopped. */
export interface ExportProgress {
  readonly done: number;
  readonly total?: number | undefined;
  readonly error?: Error;
}

/** The export of all the rows of a table. */
export interface RowExport {
  readonly progress: ExportProgress | undefined;
  /** Reads some columns of a query's rows, in place of any export that is running. */
  readonly read: (query: Query, columns: readonly ResultColumn[]) => AsyncIterable<ExportRows>;
  /** Stops the export, or dismisses its error. */
  readonly cancel: () => void;
}

/** The cells that are written between two chances for the page to paint and take a click. */
const BATCH_CELLS = 20_000;

/**
 * Tracks an export. It belongs to the table and not to its content or menu, which can unmount while
 * it runs, when the filters change or the card leaves the screen.
 */
export function useRowExport(): RowExport {
  const { engine } = useInteractionManager();
  const [progress, setProgress] = useState<ExportProgress>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function cancel(): void {
    running.current?.abort();
    setProgress(undefined);
  }

  async function* read(query: Query, columns: readonly ResultColumn[]): AsyncIterable<ExportRows> {
    running.current?.abort();
    const controller = (running.current = new AbortController());
    const { signal } = controller;
    const batchRows = Math.ceil(BATCH_CELLS / columns.length);
    let done = 0;
    let total: number | undefined;
    const report = (): void => void (signal.aborted || setProgress({ done, total }));
    report();
    engine.query(summaryQuery(query, { rows: count() }), { signal }).then(
      ({ rows }) => {
        total = Number(rows[0]?.rows);
        report();
      },
      // Without a total, the progress still counts rows.
      () => undefined,
    );
    try {
      for await (const page of readAllRows(engine, query, signal)) {
        for (let start = 0; start < page.length; start += batchRows) {
          const rows = page.slice(start, start + batchRows);
          yield rows.map((row) =>
            columns.map((column) => ({ value: row[column.name] ?? null, column })),
          );
          done += rows.length;
          report();
          await nextTask();
          signal.throwIfAborted();
        }
      }
    } catch (error) {
      if (!signal.aborted)
        setProgress({ done, error: error instanceof Error ? error : new Error(String(error)) });
      // The table reports the failure, so to the menu it is a cancellation.
      controller.abort();
      signal.throwIfAborted();
    } finally {
      if (!signal.aborted) cancel();
    }
  }

  return { progress, read, cancel };
}
