import { LIST_PATTERNS } from '@imkit/engine';
import { cast } from '../compile/context';
import { isArray } from '../compile/lists';
import type { ListSql } from '../dialect';

/** Lists in PostgreSQL: arrays, and JSON arrays in `json`, `jsonb` or text. */
export const postgresLists: ListSql = {
  texts(column, { bind }) {
    if (isArray(column)) return cast(column.sql, 'TEXT[]');
    const value = cast(column.sql, 'TEXT');
    const text = `(${column.sqlType.startsWith('json') ? `nullif(${value}, 'null')` : value} COLLATE "C")`;
    const items = `ARRAY(SELECT json_array_elements_text(${cast(text, 'JSON')}))`;
    return `CASE WHEN ${text} ~ ${bind(LIST_PATTERNS.list)} THEN ${items} ELSE ARRAY[${text}] END`;
  },
  elements(texts, convert) {
    const values = `SELECT ${convert('(_text COLLATE "C")')} AS element FROM unnest(${texts}) AS _texts (_text)`;
    return `SELECT _values.element FROM (SELECT 1) AS _row LEFT JOIN (${values}) AS _values ON _values.element IS NOT NULL`;
  },
};
