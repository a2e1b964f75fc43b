import { checkKeys, ImkitError, quote } from '@imkit/engine';
import type { CellRule, ColorScaleOptions, TableColumnOptions } from './column-options';

const COLUMN_KEYS = [
  ...['width', 'pinned', 'hidden'],
  ...['rules', 'colorScale', 'dataBar', 'link', 'linkTarget', 'render'],
];
const RULE_KEYS = ['when', 'tone', 'icon', 'label', 'totals'];
const BAR_KEYS = ['min', 'max', 'color', 'negativeColor'];
const TONES = ['positive', 'negative', 'warning', 'neutral'];
const ICONS = ['check', 'cross', 'warning', 'dot', 'up', 'down'];

/** Throws if the `columns` of a table are malformed. */
export function checkColumns(columns: Readonly<Record<string, TableColumnOptions>>): void {
  if (!isObject(columns))
    fail('The columns of a table', columns, 'options by name, as in { sales: { dataBar: true } }');
  for (const [name, options = {}] of Object.entries(columns)) {
    const where = `the column ${quote(name)}`;
    if (!isObject(options)) fail(`The options of ${where}`, options, 'an object');
    checkKeys(options, COLUMN_KEYS, 'INVALID_OPTION', where);
    const { width, rules = [], colorScale, dataBar, link = '', render } = options;
    if (width !== undefined && !(Number.isFinite(width) && width > 0))
      fail(`The width of ${where}`, width, 'a number of pixels');
    if (typeof link !== 'string' && typeof link !== 'function')
      fail(`The link of ${where}`, link, 'a template such as "/orders/{id}", or a function');
    if (render !== undefined && typeof render !== 'function')
      fail(`The render of ${where}`, render, 'a function');
    if (!Array.isArray(options.rules ?? [])) fail(`The rules of ${where}`, rules, 'a list');
    for (const rule of rules) checkRule(rule, `a rule of ${where}`);
    checkRange(colorScale, [...BAR_KEYS, 'mid'], `the colorScale of ${where}`);
    checkRange(dataBar, BAR_KEYS, `the dataBar of ${where}`);
  }
}

function checkRule(rule: CellRule, where: string): void {
  if (!isObject(rule)) fail(`The value of ${where}`, rule, '{ when, tone }');
  checkKeys(rule, RULE_KEYS, 'INVALID_OPTION', where);
  const { when, tone, icon = 'dot' } = rule;
  if (![when].flat().every(isObject))
    fail(`The "when" of ${where}`, when, 'a filter, such as filter("profit").lt(0)');
  if (!TONES.includes(tone)) fail(`The tone of ${where}`, tone, `one of ${TONES.join(', ')}`);
  if (!ICONS.includes(icon)) fail(`The icon of ${where}`, icon, `one of ${ICONS.join(', ')}`);
}

function checkRange(
  range: boolean | ColorScaleOptions | undefined,
  keys: readonly string[],
  where: string,
): void {
  if (range === undefined || typeof range === 'boolean') return;
  if (!isObject(range)) fail(`The value of ${where}`, range, 'true, or an object');
  checkKeys(range, keys, 'INVALID_OPTION', where);
  const stops = [range.min, range.mid, range.max].filter((stop) => stop !== undefined);
  if (!stops.every((stop, i) => Number.isFinite(stop) && stop > (stops[i - 1] ?? -Infinity)))
    fail(`The range of ${where}`, stops, 'numbers that rise from min to max');
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function fail(subject: string, value: unknown, fix: string): never {
  throw new ImkitError('INVALID_OPTION', `${subject} cannot be ${quote(value)}. Give ${fix}.`);
}
