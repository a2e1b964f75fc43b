import type { Value } from '@imkit/engine';
import { VALUES_PER_SLICE } from '../column/encode-column';
import { cellText } from '../column/raw-column';
import type { ColumnCells, Interpretation } from './interpretation';
import { parseTimeOfDay } from './parse-date';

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
const BOOLEAN_WORDS = new Map(
  [...PAIRS, ['1', '0']].flatMap((pair) => pair.map((word, i) => [word, i === 0] as const)),
);

/** Interprets a column as booleans, if all of its cells fit. */
export async function inferBooleans(cells: ColumnCells): Promise<Interpretation[]> {
  const words = new Set<string>();
  const values = await cells.parse((text) => {
    const word = text.toLowerCase();
    if (BOOLEAN_WORDS.has(word)) words.add(word);
    return BOOLEAN_WORDS.get(word);
  });
  // F could be a sex and NO a country, so such a word counts only if its opposite appears too.
  const isUnambiguous = (word: string): boolean =>
    PAIRS.some((pair, i) => pair.includes(word) && (i === 0 || pair.every((w) => words.has(w))));
  const fits = values && (cells.options.type || [...words].every(isUnambiguous));
  return fits ? [{ column: { type: 'boolean' }, values }] : [];
}

/** Interprets a column as lists of numbers, if all of its cells fit. */
export async function inferVectors(cells: ColumnCells): Promise<Interpretation[]> {
  const values = await cells.parse((text) => {
    // An item with 16 digits before its point may be an identifier, which a float would round.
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

/** Converts AM/PM times to 24-hour text, which sorts correctly. There is no time-of-day type. */
export async function inferTimesOfDay(cells: ColumnCells): Promise<Interpretation[]> {
  const values = await cells.parse(parseTimeOfDay);
  return values ? [{ column: { type: 'string' }, values }] : [];
}

/** Interprets a column as text, which always succeeds. */
export async function inferText({ raw, options, context }: ColumnCells): Promise<Interpretation[]> {
  const { trim = true, missing, type } = options;
  const values: Value[] = [];
  await context.forEachSlice(raw.cells.length, VALUES_PER_SLICE, (from, to) => {
    for (const cell of raw.cells.slice(from, to)) {
      const text = trim ? cellText(cell).trim() : cellText(cell);
      values.push(text === '' || missing?.includes(text) ? null : text);
    }
  });
  const untyped = !type && values.every((value) => value === null);
  return [{ column: { type: 'string', ...(untyped && { untyped }) }, values }];
}
