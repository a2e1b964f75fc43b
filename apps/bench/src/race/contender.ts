import type { ChartName, Selected, Sender, ChartData } from './work';

/** A file format of the flights, which is also the file's extension. */
export type Format = 'parquet' | 'arrow' | 'duckdb' | 'csv';

/** How a contender is set up. */
export interface Setup {
  readonly format: Format;
  /** With more than one, DuckDB-Wasm runs its experimental build that has threads. */
  readonly threads: number;
}

/** Loads the flights file into a library. */
export type Load = (bytes: Uint8Array, setup: Setup) => Promise<Contender>;

/** One library with the flights loaded. */
export interface Contender {
  /** Makes charts that share nothing prepared with earlier ones, and waits for their data. */
  open(charts: readonly ChartName[]): Promise<ChartSet>;
  /**
   * Optimizes the data for quicker steps. It is not timed, so a peer gets both its best load and
   * its best steps.
   */
  tune?(): Promise<void>;
}

/** Charts that filter one another. Each promise resolves when all resulting work is done. */
export interface ChartSet {
  /** Signals that the pointer has entered a chart. Only libraries that precompute implement it. */
  enter?(chart: Sender): Promise<void>;
  select(selected: Selected): Promise<void>;
  /** The charts' current data. This is not timed. */
  shown(): ChartData;
  close?(): Promise<void>;
}
