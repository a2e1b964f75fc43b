import { OTHER } from '../../src/result-rows';
import type { Key, MeasureName, Report } from './report';

/** Joins conditions with AND, skipping absent ones. */
export const all = (...conditions: (string | false | undefined)[]) =>
  ['true', ...conditions.filter(Boolean)].join(' AND ');

/** The groups that precede `item` on its axis. */
export function parentsOfItem({ rows, columns }: Report): Key[] {
  const axis = rows.includes('item') ? rows : columns;
  return axis.slice(0, axis.indexOf('item'));
}

export const inShops = ({ shops }: Report) => shops && `f.shop IN ('${shops.join("', '")}')`;

export const inMonths = ({ months }: Report, month = 'f.month') =>
  months && `${month} >= DATE '${months[0]}' AND ${month} < DATE '${months[1]}'`;

/** SQL that computes a measure from the facts `f` for the cell `c`, matching only on `keys`. */
export function measureSql(name: MeasureName, keys: readonly Key[], report: Report): string {
  const groups = [...report.rows, ...report.columns];
  const inCell = (own: readonly Key[], month = 'f.month') =>
    all(...own.map((key) => `(c.all_${key} OR ${matches(key, month, report)})`));
  const from = (aggregate: string, ...conditions: (string | undefined)[]) =>
    `(SELECT ${aggregate} FROM facts f WHERE ${all(...conditions)})`;
  const [shops, months] = [inShops(report), inMonths(report)];
  const v = from('sum(v)::DOUBLE', shops, months, inCell(keys));
  const isShopGroupedOrFiltered = report.shops !== undefined || groups.includes('shop');

  switch (name) {
    case 'v':
      return v;
    case 'users':
      return from('count(DISTINCT buyer)::DOUBLE', shops, months, inCell(keys));
    case 'before': {
      const later = '(f.month + INTERVAL 1 MONTH)';
      const ungrouped = String(report.months !== undefined);
      const hasPeriod = keys.includes('month')
        ? `if(c.all_month, ${ungrouped}, c.month IS NOT NULL)`
        : ungrouped;
      return from('sum(v)::DOUBLE', hasPeriod, shops, inMonths(report, later), inCell(keys, later));
    }
    case 'growth': {
      const before = measureSql('before', keys, report);
      return `((${v} - ${before}) * 100 / nullif(abs(${before}), 0))`;
    }
    case 'share': {
      // The denominator covers the filtered shops if the report groups by shop, or else all shops.
      const shown = groups.includes('shop') ? shops : undefined;
      const outer = keys.filter((key) => key !== 'shop');
      const whole = from('sum(v)', String(isShopGroupedOrFiltered), shown, months, inCell(outer));
      return `(coalesce(${v}, 0) * 100 / nullif(${whole}, 0))`;
    }
    case 'peers': {
      const inner = groups.includes('shop') ? groups.slice(groups.indexOf('shop')) : [];
      const outer = keys.filter((key) => !inner.includes(key));
      const shopsWithValues = 'count(DISTINCT [f.shop]) FILTER (v IS NOT NULL)';
      return from(
        `sum(v)::DOUBLE / nullif(${shopsWithValues}, 0)`,
        String(isShopGroupedOrFiltered),
        months,
        inCell(outer),
      );
    }
  }
}

function matches(key: Key, month: string, report: Report): string {
  const factOf = (own: Key) => (own === 'month' ? month : `f.${own}`);
  const isMember = `${factOf(key)} IS NOT DISTINCT FROM c.${key}`;
  if (key !== 'item' || !report.top) return isMember;
  const isLeader = all(
    ...[...parentsOfItem(report), key].map((own) => `l.${own} IS NOT DISTINCT FROM ${factOf(own)}`),
  );
  return `if(c.item = '${OTHER}', NOT EXISTS (FROM leaders l WHERE ${isLeader}), ${isMember})`;
}
