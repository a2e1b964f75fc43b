import { didYouMean, ImkitError, quote } from '../error';
import { checkQuery, groupsOf, type Query } from '../query/query';
import type { Result, ResultColumn, Row } from '../query/result';
import { arrange } from '../scan/arrange';
import type { Scan, ScanOrder, ScanResult } from '../scan/scan';
import type { Source } from '../source/source';
import type { Calendar } from '../time/calendar';
import { isoTime } from '../time/parse-time';
import { isTime, type Value } from '../value/value';
import { bindFilter } from './bind-filter';
import { bindGroup } from './bind-group';
import { planMeasure } from './plan-measure';
import { Planner } from './planner';

/** The scans that a query needs, and how to make its result from theirs. */
export interface Plan {
  readonly scans: readonly Scan[];
  evaluate(results: readonly ScanResult[]): Result;
}

/** Checks a query against its source and plans it. Nothing is scanned yet. */
export function planQuery(query: Query, source: Source, calendar: Calendar): Plan {
  checkQuery(query);
  const groups = groupsOf(query).map((group) => bindGroup(group, source, calendar));
  const where = (query.filters ?? []).map((filter) => bindFilter(filter, source, calendar));
  const scope = { groups, where };
  const planner = new Planner(source, calendar);
  const main = planner.scanFor(scope);
  const measures = Object.entries(query.measures ?? {}).map(([name, { node, display }]) => {
    const planned = planMeasure(node, { name, planner, scope, within: [] });
    const { label = name, format = planned.format } = display;
    const { type } = planned;
    const column: ResultColumn = { name, label, role: 'measure', type, ...(format && { format }) };
    return { ...planned, column };
  });
  const columns = [...groups, ...measures].map(({ column }) => column);
  checkNames(query, columns);

  const orderBy = orderOf(query, columns);
  const { limit = Infinity } = query;
  const scans = planner.scans();
  const inScan = [...groups.keys(), ...measures.map(({ slot }) => slot?.column ?? -1)];
  const pushed = orderBy.map(({ column, desc }) => ({ column: inScan[column]!, desc }));
  if (limit < Infinity && scans.length === 1 && pushed.every(({ column }) => column >= 0)) {
    // One row more than the limit shows whether any were left out.
    scans[main] = { ...scans[main]!, orderBy: pushed, limit: limit + 1 };
  }

  return {
    scans,
    evaluate(results) {
      const { rowCount, columns: scanned } = results[main]!;
      const values = [
        ...scanned.slice(0, groups.length),
        ...measures.map((measure) => measure.read(results, rowCount)),
      ];
      const types = columns.map((column) => column.type);
      const table = arrange({ rowCount, columns: values }, types, { orderBy, limit });
      return { rows: toRows(table, columns), columns, truncated: rowCount > limit };
    },
  };
}

function checkNames(query: Query, columns: readonly ResultColumn[]): void {
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_QUERY', `The query on ${quote(query.source)} ${problem}`);
  };
  if (columns.length === 0) refuse('asks for nothing. Give it groupBy or measures.');
  const taken = new Set(['__proto__']);
  for (const { name } of columns) {
    if (taken.has(name)) {
      refuse(
        `cannot give one more column the name ${quote(name)}. Rename the measure, or the group with "as".`,
      );
    }
    taken.add(name);
  }
}

function orderOf(query: Query, columns: readonly ResultColumn[]): ScanOrder[] {
  const names = columns.map((column) => column.name);
  const asked = (query.orderBy ?? []).map(({ field, desc = false }) => {
    const column = names.indexOf(field);
    if (column >= 0) return { column, desc };
    const message = `Cannot order by ${quote(field)}: the query has no such group or measure.${didYouMean(field, names)}`;
    throw new ImkitError('UNKNOWN_FIELD', message);
  });
  const ties = columns.flatMap(({ role }, column) =>
    role === 'group' && !asked.some((order) => order.column === column)
      ? { column, desc: false }
      : [],
  );
  return [...asked, ...ties];
}

function toRows(table: ScanResult, columns: readonly ResultColumn[]): Row[] {
  const rows = Array.from({ length: table.rowCount }, (): Record<string, Value> => ({}));
  columns.forEach(({ name, type }, position) => {
    const asTime = isTime(type);
    table.columns[position]!.forEach((value, row) => {
      rows[row]![name] = asTime && value !== null ? isoTime(Number(value)) : value;
    });
  });
  return rows;
}
