import type { TableColumn, Value } from '@imkit/engine';
import { VALUES_PER_SLICE } from '../column/encode-column';
import { cellText, type RawCell, type RawColumn } from '../column/raw-column';
import type { ColumnOptions } from '../options';
import type { ReadContext } from '../read-context';

/** One way to interpret all the cells of a column: a type, and a value for each cell. */
export interface Interpretation {
  readonly column: Omit<TableColumn, 'name'>;
  /** The values, indexed by cell code. */
  readonly values: readonly Value[];
  /** The value of `decimal` or `dateOrder` that this interpretation depends on, if any. */
  readonly assumes?: string;
}

/**
 * Words that mean null among numbers, times or booleans. In a text column they stay as they are.
 */
export const MISSING =
  /^(na|n\/a|n\.a\.?|nan|nat|null|\(null\)|<na>|none|nil|missing|undefined|0000-00-00( 00:00:00)?|\\n|-+|[–—?.]|[-+]?(inf|infinity|∞)|#(n\/a|div\/0!|value!|ref!|name\?|num!|null!))$/i;

/** The distinct cells of a column, ready to be tried as one type after another. */
export class ColumnCells {
  readonly options: ColumnOptions;
  /** The highest cell code at which a parse has failed, for the error message. */
  failedCode = 0;

  constructor(
    readonly raw: RawColumn,
    readonly lineOf: (row: number) => number,
    readonly context: ReadContext,
  ) {
    this.options = context.optionsOf(raw.name);
  }

  /** The trimmed text of a cell. */
  text(code: number): string {
    return cellText(this.raw.cells[code]).trim();
  }

  /** The column's name and the first line on which a cell appears. */
  placeOf(code: number): { column: string; line: number } {
    return { column: this.raw.name, line: this.lineOf(this.raw.codes.indexOf(code)) };
  }

  /** Parses every cell that is not missing, or gives up at the first that does not parse. */
  async parse<Parsed>(
    parse: (text: string, cell: RawCell) => Parsed | undefined,
  ): Promise<(Parsed | null)[] | undefined> {
    const { cells } = this.raw;
    const { missing, type } = this.options;
    const all: (Parsed | null)[] = [];
    const fits = await this.context.forEachSlice(cells.length, VALUES_PER_SLICE, (from, to) => {
      for (let code = from; code < to; code++) {
        const text = this.text(code);
        const parsed = text === '' || missing?.includes(text) ? null : parse(text, cells[code]!);
        if (parsed === undefined && (missing || !MISSING.test(text))) {
          this.failedCode = Math.max(this.failedCode, code);
          return false;
        }
        all.push(parsed ?? null);
      }
      return true;
    });
    return fits && (type || all.some((parsed) => parsed !== null)) ? all : undefined;
  }
}

/** Removes each interpretation whose values equal those of an earlier one. */
export function distinctInterpretations(
  interpretations: readonly Interpretation[],
): Interpretation[] {
  const distinct = interpretations.filter(
    (interpretation, i) =>
      !interpretations.slice(0, i).some((other) => firstDifference(interpretation, other) < 0),
  );
  // If every assumption gives the same values, the column is not evidence for any of them.
  return distinct.length === 1 && interpretations.length > 1
    ? distinct.map(({ assumes, ...interpretation }) => interpretation)
    : distinct;
}

/** The code of the first cell on which two interpretations disagree, or -1. */
export function firstDifference(a: Interpretation, b: Interpretation): number {
  return a.values.findIndex((value, code) => value !== b.values[code]);
}
