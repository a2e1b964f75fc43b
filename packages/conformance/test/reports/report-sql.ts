import { TOTAL, OTHER } from '../../src/result-rows';
import { all, inMonths, inShops, measureSql, parentsOfItem } from './measure-sql';
import { MEASURES, type Key, type MeasureName, type Report } from './report';

const NAMES = Object.keys(MEASURES) as MeasureName[];

/** SQL for a report's rows and its `truncated` flag, written independently of the engine. */
export function toSql(report: Report): { setUp: string; rows: string; truncated: string } {
  const { rows, columns, rollup, top, having, offset, limit = 1e6 } = report;
  const keys = [...rows, ...columns];
  const path = top ? [...parentsOfItem(report), 'item'] : ['item'];
  const same = (own: readonly string[], a: string, b: string) =>
    all(...own.map((key) => `${a}.${key} IS NOT DISTINCT FROM ${b}.${key}`));
  const sets = [rows, columns].flatMap((axis) =>
    rollup && axis.length > 0 ? `ROLLUP (${axis})` : axis,
  );
  const sorts = sortsOf(report);
  const order = (own: typeof sorts) =>
    own.map((sort) => `sort${sorts.indexOf(sort)} ${sort.desc ? 'DESC' : 'ASC'} NULLS LAST`);
  const isAbove = all(...keys.map((key) => `(c.all_${key} OR ${same([key], 'c', 'l')})`));
  const isOnTop = all(...rows.map((key) => `c.all_${key}`));
  const onPage = `line > ${offset} AND line <= ${offset + limit}`;
  const shown = (key: Key) => (key === 'month' ? `strftime(month, '%Y-%m-%dT00:00:00.000Z')` : key);

  return {
    setUp: `
      CREATE OR REPLACE TABLE facts AS SELECT *, date_trunc('month', sold)::DATE AS month FROM t;
      CREATE OR REPLACE VIEW kept AS FROM facts f WHERE ${all(inShops(report), inMonths(report))};
      CREATE OR REPLACE TABLE leaders AS SELECT ${path} FROM kept GROUP BY ${path}
        QUALIFY row_number() OVER (
          PARTITION BY ${['NULL', ...path.slice(0, -1)]} ORDER BY sum(v) DESC NULLS LAST, item NULLS LAST
        ) <= ${top?.top ?? 1e6};
      CREATE OR REPLACE TABLE labelled AS SELECT * REPLACE (
        if(EXISTS (FROM leaders l WHERE ${same(path, 'l', 'f')}), item, '${OTHER}') AS item
      ) FROM kept f;
      CREATE OR REPLACE TABLE cells AS SELECT c.*,
        ${NAMES.map((name) => `${measureSql(name, keys, report)} AS "${name}"`)},
        ${sorts.map(({ sql }, i) => `${sql} AS sort${i}`)}
      FROM (
        SELECT ${keys}, ${keys.map((key) => `GROUPING(${key}) = 1 AS all_${key}`)}
        FROM labelled GROUP BY ${sets}
      ) c;
      CREATE OR REPLACE TABLE leaves AS
      SELECT *, dense_rank() OVER (ORDER BY ${['NULL::INT', ...order(sorts.filter(({ isOfRows }) => isOfRows))]}) AS line
      FROM cells WHERE ${all(
        ...keys.map((key) => `NOT all_${key}`),
        top && !top.other && `item IS DISTINCT FROM '${OTHER}'`,
        having && `"${having.measure}" >= ${having.least}`,
      )};`,
    rows: `
      SELECT ${keys.map((key) => `if(all_${key}, '${TOTAL}', ${shown(key)})`)}, ${NAMES.map((name) => `"${name}"`)}
      FROM cells c
      WHERE ${all(...keys.map((key) => `all_${key}`))} OR EXISTS (
        FROM leaves l WHERE ${isAbove}
        AND (${onPage} OR (${isOnTop} AND (${keys.map((key) => `c.all_${key}`).join(' OR ')})))
      )
      ORDER BY ${order(sorts)}`,
    truncated: `
      SELECT EXISTS (FROM leaves WHERE line > ${offset + limit})
        OR (${top?.other === false} AND EXISTS (FROM labelled WHERE item = '${OTHER}'))`,
  };
}

/** A plain list is sorted as a whole, and anything else level by level. */
function sortsOf(report: Report): { sql: string; desc?: boolean; isOfRows: boolean }[] {
  const { rows, columns, rollup, top, order } = report;
  const requestedSorts = (keys: readonly Key[], canBeMeasure: boolean, own = keys) => {
    if (!order) return [];
    const { field, desc } = order;
    if (!(field in MEASURES))
      return own.includes(field as Key) ? [{ sql: `c.${field}`, desc }] : [];
    return canBeMeasure ? [{ sql: measureSql(field as MeasureName, keys, report), desc }] : [];
  };
  if (!rollup && !top && columns.length === 0) {
    const sorts = [...requestedSorts(rows, true), ...rows.map((key) => ({ sql: `c.${key}` }))];
    return sorts.map((sort) => ({ ...sort, isOfRows: true }));
  }
  return [rows, columns].flatMap((axis) =>
    axis.flatMap((key, level) => {
      const path = axis.slice(0, level + 1);
      const sorts = [
        { sql: `c.all_${key}`, desc: true },
        { sql: `c.${key}::TEXT IS NOT DISTINCT FROM '${OTHER}'` },
        ...requestedSorts(path, axis === rows, [key]),
        ...(key === 'item' && top ? [{ sql: measureSql('v', path, report), desc: true }] : []),
        { sql: `c.${key}` },
      ];
      return sorts.map((sort) => ({ ...sort, isOfRows: axis === rows }));
    }),
  );
}
