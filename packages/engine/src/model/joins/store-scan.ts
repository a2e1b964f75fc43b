import { ImkitError, quote } from '../../language/error';
import type { Condition, Expression } from '../../scan/expression';
import { outputOf, type Join, type Scan } from '../../scan/scan';
import {
  columnsOf,
  distinct,
  expressionsOf,
  joinsBehind,
  keyOf,
  testsOf,
  type ScanParts,
} from '../../scan/walk';
import type { Source, Store } from '../source';

/** Makes the scan of a source's own rows, under further joins. */
export type FactScan = (parts: ScanParts, bridges: readonly Join[]) => Scan;

const ONE: Expression = { kind: 'constant', type: 'boolean', value: true };

/** Whether an expression reads a column of any of a source's stores. */
export function readsStore(source: Source, expression: Expression): boolean {
  return columnsOf(expression).some((column) => homeOf(source, [column]));
}

/** The store whose rows some expressions are of; undefined for the source's own rows. */
export function homeOf(
  { stores, name }: Source,
  expressions: readonly Expression[],
): Store | undefined {
  if (stores.size === 0) return undefined;
  const columns = expressions.flatMap(columnsOf);
  const homes = new Set(
    columns.map(({ join }) =>
      [...stores.values()].find(({ joins }) => joins.some(({ as }) => as === join)),
    ),
  );
  if (homes.size <= 1) return [...homes][0];
  const names = [...new Set(columns.map((column) => quote(column.name)))].join(', ');
  const message = `Cannot use ${names} in one expression or filter: they are on different sides of a store of ${quote(name)}. Aggregate each side first, with per(), or use a join with a type.`;
  throw new ImkitError('UNSUPPORTED', message);
}

/**
 * The scan of a source with stores. The rows of `home` are aggregated, and every other side comes in
 * only as its distinct keys and groups, so no row is counted twice in a cell.
 */
export function scanWithStores(
  source: Source,
  parts: ScanParts,
  home: Store | undefined,
  factScan: FactScan,
): Scan {
  const homeOfGroup = (group: Expression): Store | undefined => homeOf(source, [group]);
  const homeOfCondition = (condition: Condition): Store | undefined =>
    homeOf(
      source,
      testsOf(condition).map((test) => test.of),
    );

  const ofStore = (store: Store, { where, groups, ...rest }: ScanParts): Scan => {
    const [join, ...references] = store.joins;
    const keys = join.on.map(({ left }) => left);
    const outer = groups.filter((group) => homeOfGroup(group) !== store);
    const listed = distinct([
      ...keys,
      ...outer,
      ...(keys.length + outer.length === 0 ? [ONE] : []),
    ]);
    const facts = ofFacts({
      where: where.filter((each) => homeOfCondition(each) !== store),
      groups: listed,
      aggregates: [],
    });
    const output = (expression: Expression): Expression =>
      outputOf(facts, listed.map(keyOf).indexOf(keyOf(expression)));
    const own = {
      ...rest,
      where: where.filter((each) => homeOfCondition(each) === store),
      groups: groups.map((group) => (outer.includes(group) ? output(group) : group)),
    };
    const joins = [
      { ...join, on: join.on.map((pair) => ({ ...pair, left: output(pair.left) })) },
      ...references,
    ];
    return {
      table: { kind: 'scan', scan: facts },
      joins: joinsBehind(expressionsOf(own), joins),
      ...own,
    };
  };

  const ofFacts = (asked: ScanParts): Scan => {
    const stores = new Set([...asked.groups.map(homeOfGroup), ...asked.where.map(homeOfCondition)]);
    let { groups } = asked;
    const bridges = [...stores].flatMap((store): Join | [] => {
      if (!store) return [];
      const [{ as: name, on, type }] = store.joins;
      const as = `members of ${name}`;
      const keys = on.map(({ left }) => left);
      const own = asked.groups.filter((group) => homeOfGroup(group) === store);
      const where = asked.where.filter((each) => homeOfCondition(each) === store);
      const listed = [...keys, ...own];
      const scan = ofStore(store, {
        where,
        groups: listed.length > 0 ? listed : [ONE],
        aggregates: [],
      });
      const output = (position: number): Expression => ({ ...outputOf(scan, position), join: as });
      groups = groups.map((group) =>
        own.includes(group) ? output(keys.length + own.indexOf(group)) : group,
      );
      const pairs = keys.map((left, i) => ({
        left,
        right: output(i),
        ...(type === 'left' && { nullsMatch: true }),
      }));
      return { as, type: 'inner', table: { kind: 'scan', scan }, on: pairs };
    });
    return factScan(
      { ...asked, groups, where: asked.where.filter((each) => !homeOfCondition(each)) },
      bridges,
    );
  };

  return home ? ofStore(home, parts) : ofFacts(parts);
}
