import type { ChartName, Selected, Sender, Shown } from './work';

/** A form of the flights, and the extension of its file. */
export type Format = 'parquet' | 'arrow' | 'duckdb' | 'csv';

/** How a contender is set up. */
export interface Setup {
  readonly format: Format;
  /** With more than one, DuckDB-Wasm runs its experimental build that has threads. */
  readonly threads: number;
}

/** Takes in the bytes of the flights. */
export type Load = (bytes: Uint8Array, setup: Setup) => Promise<Contender>;

/** One library with the flights in it. */
export interface Contender {
  /** Makes charts that share nothing prepared with earlier ones, and waits for their data. */
  open(charts: readonly ChartName[]): Promise<Board>;
  /** Trades a longer load for quicker steps. It is not timed, so a peer has the best of both. */
  tune?(): Promise<void>;
}

/** Charts that filter one another. The promises resolve when all that follows is done. */
export interface Board {
  /** Tells a library that prepares anything that the pointer has entered a chart. */
  enter?(chart: Sender): Promise<void>;
  select(selected: Selected): Promise<void>;
  /** What the charts hold now. This is not timed. */
  shown(): Shown;
  close?(): Promise<void>;
}
