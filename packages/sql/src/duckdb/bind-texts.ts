import type { Value } from '@imkit/engine';
import type { Bind } from '../index-sql';

/**
 * Binds values as one parameter, and returns SQL for the list of their texts. A cast from text to a
 * list would keep each item's quotes before version 1.3, so the text is split at commas instead.
 * `%c` stands for a comma, `%p` for a percent sign and `%n` for null.
 */
export function bindTexts(values: readonly Value[], bind: Bind): string {
  if (values.length === 0) return 'CAST([] AS VARCHAR[])';
  const items = values.map((value) =>
    value === null ? '%n' : String(value).replaceAll('%', '%p').replaceAll(',', '%c'),
  );
  const text = items.join();
  const list = `string_split(CAST(${bind(text)} AS VARCHAR) COLLATE "binary", ',')`;
  if (!text.includes('%')) return list;
  const unescaped = `replace(replace(item COLLATE "binary", '%c', ','), '%p', '%')`;
  return `[CASE WHEN item COLLATE "binary" <> '%n' THEN ${unescaped} END FOR item IN ${list}]`;
}
