import { quote, type CodedColumn, type FieldType } from '@imkit/engine';
import { encodeColumn } from '../column/encode-column';
import { uniqueNames } from '../column/names';
import type { RawTable } from '../column/raw-column';
import type { Job } from '../job';
import { chooseReading } from './choose-reading';
import { readNumbers } from './read-numbers';
import { readTimes } from './read-times';
import { readBooleans, readClocks, readText, readVectors } from './read-words';
import { ColumnCells, type Reading } from './reading';

type Reader = (cells: ColumnCells) => Promise<Reading[]>;

const GUESSES = [readNumbers, readTimes, readBooleans, readVectors, readClocks, readText];

const READERS: Record<FieldType, Reader> = {
  string: readText,
  boolean: readBooleans,
  integer: readNumbers,
  number: readNumbers,
  date: readTimes,
  datetime: readTimes,
  timestamp: readTimes,
  vector: readVectors,
};

/** Gives each column the first type that fits all of its distinct cells, and converts those. */
export async function typeTable(table: RawTable, job: Job): Promise<CodedColumn[]> {
  const names = uniqueNames(table.columns.map(({ name }) => name));
  const tried: { cells: ColumnCells; readings: Reading[] }[] = [];
  for (const [i, raw] of table.columns.entries()) {
    job.advance('typing', (0.7 * i) / names.length);
    job.checkDistinct(names[i]!, raw.cells.length);
    const cells = new ColumnCells({ ...raw, name: names[i]! }, table.lineOf, job);
    tried.push({ cells, readings: await readingsOf(cells) });
  }

  // A column that can be read in only one way shows how the file writes its numbers or dates.
  const habits = new Set(
    tried.flatMap(({ readings }) => (readings.length === 1 && readings[0]!.assumes) || []),
  );
  const columns: CodedColumn[] = [];
  for (const { cells, readings } of tried) {
    job.advance('typing', 0.7 + (0.3 * columns.length) / names.length);
    const { column, values } = chooseReading(readings, cells, habits, table.delimiter);
    const { name, codes } = cells.raw;
    columns.push(await encodeColumn({ name, ...column }, values, codes, job));
  }
  return columns;
}

async function readingsOf(cells: ColumnCells): Promise<Reading[]> {
  const { type } = cells.options;
  for (const read of type ? [READERS[type]] : GUESSES) {
    const readings = await read(cells);
    if (readings.length > 0) return readings;
  }
  const place = cells.placeOf(cells.misfit);
  const problem = `${quote(cells.text(cells.misfit))} on line ${place.line} is not of type ${type}, as the column ${quote(place.column)} should be. Correct it, or list it in the option missing.`;
  throw cells.job.error('INVALID_VALUE', problem, place);
}
