import type { Value } from '@imkit/engine';
import { VALUES_AT_ONCE } from '../column/encode-column';
import { cellText } from '../column/raw-column';
import { parseClock } from './parse-date';
import type { ColumnCells, Reading } from './reading';

const PAIRS = [
  ['true', 'false'],
  ['yes', 'no'],
  ['y', 'n'],
  ['t', 'f'],
  ['on', 'off'],
  ['wahr', 'falsch'],
  ['ja', 'nein'],
  ['vrai', 'faux'],
  ['oui', 'non'],
  ['verdadero', 'falso'],
];
const TRUTHS = new Map(
  [...PAIRS, ['1', '0']].flatMap((pair) => pair.map((word, i) => [word, i === 0] as const)),
);

/** A column as booleans, if it is. */
export async function readBooleans(cells: ColumnCells): Promise<Reading[]> {
  const words = new Set<string>();
  const values = await cells.parse((text) => {
    const word = text.toLowerCase();
    if (TRUTHS.has(word)) words.add(word);
    return TRUTHS.get(word);
  });
  // Alone, F may be a sex and NO a country, so such a word counts only beside its opposite.
  const isSure = (word: string): boolean =>
    PAIRS.some((pair, i) => pair.includes(word) && (i === 0 || pair.every((w) => words.has(w))));
  const fits = values && (cells.options.type || [...words].every(isSure));
  return fits ? [{ column: { type: 'boolean' }, values }] : [];
}

/** A column as lists of numbers, if it is. */
export async function readVectors(cells: ColumnCells): Promise<Reading[]> {
  const values = await cells.parse((text) => {
    // An item of 16 digits before its point may be an identifier that a float would change.
    if (!/^\[[-+\d\s.,eE]*\]$/.test(text) || /(?<![.\d])\d{16}/.test(text)) return undefined;
    try {
      const vector = JSON.stringify(JSON.parse(text));
      return vector.includes('null') ? undefined : vector;
    } catch {
      return undefined;
    }
  });
  const fits = values && (cells.options.type ?? values.some((value) => value && value !== '[]'));
  return fits ? [{ column: { type: 'vector' }, values }] : [];
}

/** A column of times with AM and PM as text that sorts, since a time of day is not a type. */
export async function readClocks(cells: ColumnCells): Promise<Reading[]> {
  const values = await cells.parse(parseClock);
  return values ? [{ column: { type: 'string' }, values }] : [];
}

/** A column as text, which any column can be. */
export async function readText({ raw, options, job }: ColumnCells): Promise<Reading[]> {
  const { trim = true, missing, type } = options;
  const values: Value[] = [];
  await job.slices(raw.cells.length, VALUES_AT_ONCE, (from, to) => {
    for (const cell of raw.cells.slice(from, to)) {
      const text = trim ? cellText(cell).trim() : cellText(cell);
      values.push(text === '' || missing?.includes(text) ? null : text);
    }
  });
  const untyped = !type && values.every((value) => value === null);
  return [{ column: { type: 'string', ...(untyped && { untyped }) }, values }];
}
