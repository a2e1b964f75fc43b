import { readdirSync } from 'node:fs';
import { ImkitError } from '@imkit/engine';
import { describe, expect, it } from 'vitest';
import { ar, de, es, fr, ja, pt, zh } from '../../index';
import { defaultText } from '../text';
import { translateValue } from '../translate-value';

const LANGUAGES = { ar, de, es, fr, ja, pt, zh };

/** The arguments of the entries that take more than texts and a leading count. */
const ARGUMENTS: Record<string, unknown[]> = {
  unreached: [['«a»', '«b»']],
  error: [new Error('«a»')],
  notification: [
    { reason: 'dependsOn', filter: { label: '«a»' }, dependsOn: '«b»', message: '«a» «b»' },
  ],
  blocked: [[{ filter: '«a»', with: ['«b»'], andFilters: [{ filter: '«c»', withAny: ['«d»'] }] }]],
  compared: ['«a»', '-1 year'],
  percentile: [0.05],
};

/** Calls an entry with a marker for each argument, and returns the markers in its text. */
function placeholdersOf(name: string, entry: unknown, english: unknown): string[] {
  if (typeof entry !== 'function' || typeof english !== 'function') return [typeof entry];
  const takesCount = /^\(?_?count\b/.test(String(english));
  const markers = Array.from({ length: english.length }, (_, i) =>
    takesCount && i === 0 ? 5 : `«${i}»`,
  );
  const text = String(entry(...(ARGUMENTS[name] ?? markers)));
  expect(text, name).not.toMatch(/undefined|NaN|\[object/);
  return [...new Set(text.match(/«\w»/g))].sort();
}

it('tests every language that has an entry point', () => {
  const files = readdirSync(new URL('../../../../../entries', import.meta.url));
  const codes = files.flatMap((file) => /^locale-(.+)\.ts$/.exec(file)?.[1] ?? []);
  expect(codes.sort()).toEqual(Object.keys(LANGUAGES));
});

describe.each(Object.entries(LANGUAGES))('%s', (_, language) => {
  it('has every entry, with the same placeholders', () => {
    const entries = new Map(Object.entries(language));
    expect([...entries.keys()].sort()).toEqual(Object.keys(defaultText).sort());
    for (const [name, english] of Object.entries(defaultText)) {
      expect(placeholdersOf(name, entries.get(name), english), name).toEqual(
        placeholdersOf(name, english, english),
      );
    }
  });

  it('leaves no English in presets, offsets and errors that viewers meet', () => {
    const units = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'];
    const texts = units.flatMap((unit) => [
      ...[`This ${unit}`, `Previous ${unit}`, `Last 3 ${unit}s`, `${unit} to date`].map((name) =>
        language.preset(name),
      ),
      language.compared('', `-2 ${unit}s`),
    ]);
    texts.push(language.error(new ImkitError('TIMEOUT', 'This took too long.')));
    expect(texts.join()).not.toMatch(/this|previous|last|to date|hour|day|week|month|year/i);
  });
});

it('chooses plurals by the rules of each language', () => {
  const rows = (language: typeof de, ...counts: number[]): string[] =>
    counts.map((count) => language.matches(count, String(count)));
  expect(rows(de, 0, 1, 2)).toEqual(['0 Zeilen', '1 Zeile', '2 Zeilen']);
  expect(rows(fr, 0, 1, 2)).toEqual(['0 ligne', '1 ligne', '2 lignes']);
  expect(rows(ar, 1, 2, 3, 11, 100)).toEqual(['صف واحد', 'صفّان', '3 صفوف', '11 صفًا', '100 صف']);
  expect(fr.preset('Last 2 weeks')).toBe('2 dernières semaines');
  expect(de.preset('yesterday')).toBe('Gestern');
});

it('translates quarters, fiscal years and booleans, but never text', () => {
  expect(translateValue('Q1 FY2025 – Q2 2024', 'date', fr)).toBe('T1 Exercice 2025 – T2 2024');
  expect(translateValue('true, false', 'boolean', de)).toBe('wahr, falsch');
  expect(translateValue('Q1 2024 true', 'string', fr)).toBe('Q1 2024 true');
});
