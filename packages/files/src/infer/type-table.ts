import { quote, type CodedColumn, type FieldType } from '@imkit/engine';
import { encodeColumn } from '../column/encode-column';
import { uniqueNames } from '../column/names';
import type { RawTable } from '../column/raw-column';
import type { ReadContext } from '../read-context';
import { chooseInterpretation } from './choose-interpretation';
import { inferNumbers } from './infer-numbers';
import { inferBooleans, inferTimesOfDay, inferText, inferVectors } from './infer-other-types';
import { inferTimes } from './infer-times';
import { ColumnCells, type Interpretation } from './interpretation';

type Inferrer = (cells: ColumnCells) => Promise<Interpretation[]>;

const INFERENCE_ORDER = [
  inferNumbers,
  inferTimes,
  inferBooleans,
  inferVectors,
  inferTimesOfDay,
  inferText,
];

const INFERRER_BY_TYPE: Record<FieldType, Inferrer> = {
  string: inferText,
  boolean: inferBooleans,
  integer: inferNumbers,
  number: inferNumbers,
  date: inferTimes,
  datetime: inferTimes,
  timestamp: inferTimes,
  vector: inferVectors,
};

/** Gives each column the first type that fits all of its distinct cells, and converts those. */
export async function typeTable(table: RawTable, context: ReadContext): Promise<CodedColumn[]> {
  const names = uniqueNames(table.columns.map(({ name }) => name));
  const candidates: { cells: ColumnCells; interpretations: Interpretation[] }[] = [];
  for (const [i, raw] of table.columns.entries()) {
    context.setProgress('typing', (0.7 * i) / names.length);
    context.checkDistinct(names[i]!, raw.cells.length);
    const cells = new ColumnCells({ ...raw, name: names[i]! }, table.lineOf, context);
    candidates.push({ cells, interpretations: await interpret(cells) });
  }

  // An unambiguous column shows which decimal mark or date order the whole file uses.
  const conventions = new Set(
    candidates.flatMap(
      ({ interpretations }) => (interpretations.length === 1 && interpretations[0]!.assumes) || [],
    ),
  );
  const columns: CodedColumn[] = [];
  for (const { cells, interpretations } of candidates) {
    context.setProgress('typing', 0.7 + (0.3 * columns.length) / names.length);
    const { column, values } = chooseInterpretation(
      interpretations,
      cells,
      conventions,
      table.delimiter,
    );
    const { name, codes } = cells.raw;
    columns.push(await encodeColumn({ name, ...column }, values, codes, context));
  }
  return columns;
}

async function interpret(cells: ColumnCells): Promise<Interpretation[]> {
  const { type } = cells.options;
  for (const infer of type ? [INFERRER_BY_TYPE[type]] : INFERENCE_ORDER) {
    const interpretations = await infer(cells);
    if (interpretations.length > 0) return interpretations;
  }
  const place = cells.placeOf(cells.failedCode);
  const problem = `${quote(cells.text(cells.failedCode))} on line ${place.line} is not of type ${type}, as the column ${quote(place.column)} should be. Correct it, or list it in the option missing.`;
  throw cells.context.error('INVALID_VALUE', problem, place);
}
