import type { TableColumn, Value } from '@imkit/engine';
import { VALUES_AT_ONCE } from '../column/encode-column';
import { cellText, type Cell, type RawColumn } from '../column/raw-column';
import type { Job } from '../job';
import type { ColumnOptions } from '../options';

/** One way to read all the cells of a column. */
export interface Reading {
  readonly column: Omit<TableColumn, 'name'>;
  /** By the code of the cell. */
  readonly values: readonly Value[];
  /** The value of `decimal` or of `dateOrder` on which it rests. */
  readonly assumes?: string;
}

/** Words that mean no value among numbers, times or booleans, but are values among text. */
export const MISSING =
  /^(na|n\/a|n\.a\.?|nan|nat|null|\(null\)|<na>|none|nil|missing|undefined|0000-00-00( 00:00:00)?|\\n|-+|[–—?.]|[-+]?(inf|infinity|∞)|#(n\/a|div\/0!|value!|ref!|name\?|num!|null!))$/i;

/** The distinct cells of a column, ready to be tried as one type after another. */
export class ColumnCells {
  readonly options: ColumnOptions;
  /** The code of the furthest cell at which a try has failed. */
  misfit = 0;

  constructor(
    readonly raw: RawColumn,
    readonly lineOf: (row: number) => number,
    readonly job: Job,
  ) {
    this.options = job.optionsOf(raw.name);
  }

  /** The trimmed text of a cell. */
  text(code: number): string {
    return cellText(this.raw.cells[code]).trim();
  }

  /** The column, and the first line that has a cell. */
  placeOf(code: number): { column: string; line: number } {
    return { column: this.raw.name, line: this.lineOf(this.raw.codes.indexOf(code)) };
  }

  /** Parses every cell that is not missing, or gives up at the first that does not parse. */
  async parse<Parsed>(
    parse: (text: string, cell: Cell) => Parsed | undefined,
  ): Promise<(Parsed | null)[] | undefined> {
    const { cells } = this.raw;
    const { missing, type } = this.options;
    const all: (Parsed | null)[] = [];
    const fits = await this.job.slices(cells.length, VALUES_AT_ONCE, (from, to) => {
      for (let code = from; code < to; code++) {
        const text = this.text(code);
        const parsed = text === '' || missing?.includes(text) ? null : parse(text, cells[code]!);
        if (parsed === undefined && (missing || !MISSING.test(text))) {
          this.misfit = Math.max(this.misfit, code);
          return false;
        }
        all.push(parsed ?? null);
      }
      return true;
    });
    return fits && (type || all.some((parsed) => parsed !== null)) ? all : undefined;
  }
}

/** The readings that differ from all before them. */
export function distinctReadings(readings: readonly Reading[]): Reading[] {
  const distinct = readings.filter(
    (reading, i) => !readings.slice(0, i).some((other) => firstDifference(reading, other) < 0),
  );
  // When every assumption gives the same values, the column is evidence for none.
  return distinct.length === 1 && readings.length > 1
    ? distinct.map(({ assumes, ...reading }) => reading)
    : distinct;
}

/** The code of the first cell on which two readings disagree, or -1. */
export function firstDifference(a: Reading, b: Reading): number {
  return a.values.findIndex((value, code) => value !== b.values[code]);
}
