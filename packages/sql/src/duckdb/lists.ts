import { LIST_PATTERNS } from '@imkit/engine';
import { cast } from '../compile/context';
import { isArray } from '../compile/lists';
import type { ListSql } from '../dialect';

/** A surrogate pair, another escape, or the text between escapes. */
const PIECE = String.raw`\\u[dD][89abAB]..\\u[dD][c-fC-F]..|\\u....|\\.|[^\\]+`;

/** Lists in DuckDB. JSON is split without its extension, which the Wasm build would download. */
export const duckdbLists: ListSql = {
  texts(column, { bind }) {
    if (isArray(column)) {
      const texts = cast(column.sql, 'VARCHAR[]');
      if (column.type !== 'vector') return texts;
      return String.raw`[regexp_replace(_digits, '\.0$', '') FOR _digits IN ${texts}]`;
    }
    const text = cast(column.sql, 'VARCHAR');
    const items = `regexp_extract_all(${text}, ${bind(LIST_PATTERNS.item)})`;
    const pieces = `regexp_extract_all(_item[2:-2], ${bind(PIECE)})`;
    const element = `CASE
      WHEN NOT starts_with(_item, '"') THEN nullif(_item, 'null')
      WHEN NOT contains(_item, chr(92)) THEN _item[2:-2]
      ELSE list_aggregate([${unescape('_piece')} FOR _piece IN ${pieces}], 'string_agg', '') END`;
    const isList = `regexp_matches(${text}, ${bind(LIST_PATTERNS.list)})`;
    return `CASE WHEN ${isList} THEN [${element} FOR _item IN ${items}] ELSE [${text}] END`;
  },
  elements(texts, convert) {
    const values = `[${convert('_text')} FOR _text IN ${texts}]`;
    const present = `[_value FOR _value IN ${values} IF _value IS NOT NULL]`;
    return `SELECT unnest(CASE WHEN len(_list) > 0 THEN _list ELSE [NULL] END) AS element FROM (SELECT ${present} AS _list)`;
  },
};

/** The text that one `PIECE` of a JSON string stands for. */
function unescape(piece: string): string {
  const unit = (start: number): string =>
    cast(`'0x' || substring(${piece}, ${start}, 4)`, 'INTEGER');
  return `CASE
    WHEN NOT starts_with(${piece}, chr(92)) THEN ${piece}
    WHEN length(${piece}) = 12 THEN chr(65536 + (${unit(3)} - 55296) * 1024 + ${unit(9)} - 56320)
    WHEN length(${piece}) = 6 THEN chr(CASE WHEN ${unit(3)} BETWEEN 55296 AND 57343 THEN 65533 ELSE ${unit(3)} END)
    ELSE translate(${piece}[2], 'bfnrt', chr(8) || chr(12) || chr(10) || chr(13) || chr(9)) END`;
}
