import { readTable, type FileTable, type ReadOptions } from 'imkit/files';
import { useEffect, useRef, useState } from 'react';

/** A file, and the options with which it is read. */
export interface ReadRequest {
  readonly file: File;
  readonly options: ReadOptions;
}

/** A file that has been read. */
export interface OpenedFile extends ReadRequest {
  readonly table: FileTable;
  /** Increases with each opened file, to distinguish two files of the same name. */
  readonly serial: number;
}

/** A read that is under way, or that has failed. */
export type ReadState = ReadRequest & ({ readonly fraction: number } | { readonly error: Error });

/** The file that is open, and the one that is being read. */
export interface FileState {
  /**
   * The open file. It is kept until another has been read, so a failed or cancelled read loses
   * nothing.
   */
  readonly opened: OpenedFile | undefined;
  readonly reading: ReadState | undefined;
  readonly open: (file: File, options?: ReadOptions) => void;
  readonly cancel: () => void;
}

/** Reads one file at a time. A new one cancels the one before. */
export function useFile(): FileState {
  const [opened, setOpened] = useState<OpenedFile>();
  const [reading, setReading] = useState<ReadState>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function cancel(): void {
    running.current?.abort();
    setReading(undefined);
  }

  async function read(file: File, options: ReadOptions): Promise<void> {
    cancel();
    running.current = new AbortController();
    const { signal } = running.current;
    const onProgress = ({ fraction }: { fraction: number }): void =>
      setReading({ file, options, fraction });
    onProgress({ fraction: 0 });
    try {
      const table = await readTable(file, { ...options, signal, onProgress });
      signal.throwIfAborted();
      setOpened((before) => ({ file, options, table, serial: (before?.serial ?? 0) + 1 }));
      setReading(undefined);
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      if (!signal.aborted) setReading({ file, options, error });
    }
  }

  return { opened, reading, open: (file, options = {}) => void read(file, options), cancel };
}
