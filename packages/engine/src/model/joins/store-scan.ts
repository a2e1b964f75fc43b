import { ImkitError, quote } from '../../language/error';
import type { Condition, Expression } from '../../scan/expression';
import { outputOf, type Join, type Scan } from '../../scan/scan';
import {
  columnsOf,
  distinct,
  expressionsOf,
  requiredJoins,
  keyOf,
  testsOf,
  type ScanParts,
} from '../../scan/walk';
import type { Source, Store } from '../source';

/** Builds a scan of the source's own table, with additional joins. */
export type FactScan = (parts: ScanParts, storeJoins: readonly Join[]) => Scan;

const ONE: Expression = { kind: 'constant', type: 'boolean', value: true };

/** Whether an expression reads a column of any of a source's stores. */
export function readsStore(source: Source, expression: Expression): boolean {
  return columnsOf(expression).some((column) => storeOf(source, [column]));
}

/**
 * The store whose columns some expressions read, or undefined for the source's own table. Throws if
 * they read more than one.
 */
export function storeOf(
  { stores, name }: Source,
  expressions: readonly Expression[],
): Store | undefined {
  if (stores.size === 0) return undefined;
  const columns = expressions.flatMap(columnsOf);
  const storesRead = new Set(
    columns.map(({ join }) =>
      [...stores.values()].find(({ joins }) => joins.some(({ as }) => as === join)),
    ),
  );
  if (storesRead.size <= 1) return [...storesRead][0];
  const names = [...new Set(columns.map((column) => quote(column.name)))].join(', ');
  const message = `Cannot use ${names} in one expression or filter: they are on different sides of a store of ${quote(name)}. Aggregate each side first, with per(), or use a join with a type.`;
  throw new ImkitError('UNSUPPORTED', message);
}

/**
 * Builds the scan of a source that has stores. It aggregates the rows of `targetStore`, or of the
 * source if that is undefined. Every other table contributes only its distinct keys and groups, so
 * no row is counted twice in a cell.
 */
export function scanWithStores(
  source: Source,
  parts: ScanParts,
  targetStore: Store | undefined,
  factScan: FactScan,
): Scan {
  const storeOfGroup = (group: Expression): Store | undefined => storeOf(source, [group]);
  const storeOfCondition = (condition: Condition): Store | undefined =>
    storeOf(
      source,
      testsOf(condition).map((test) => test.of),
    );

  const scanStore = (store: Store, { where, groups, ...rest }: ScanParts): Scan => {
    const [join, ...references] = store.joins;
    const keys = join.on.map(({ left }) => left);
    const outer = groups.filter((group) => storeOfGroup(group) !== store);
    const listed = distinct([
      ...keys,
      ...outer,
      ...(keys.length + outer.length === 0 ? [ONE] : []),
    ]);
    const facts = scanFacts({
      where: where.filter((each) => storeOfCondition(each) !== store),
      groups: listed,
      aggregates: [],
    });
    const output = (expression: Expression): Expression =>
      outputOf(facts, listed.map(keyOf).indexOf(keyOf(expression)));
    const storeParts = {
      ...rest,
      where: where.filter((each) => storeOfCondition(each) === store),
      groups: groups.map((group) => (outer.includes(group) ? output(group) : group)),
    };
    const joins = [
      { ...join, on: join.on.map((pair) => ({ ...pair, left: output(pair.left) })) },
      ...references,
    ];
    return {
      table: { kind: 'scan', scan: facts },
      joins: requiredJoins(expressionsOf(storeParts), joins),
      ...storeParts,
    };
  };

  const scanFacts = (requested: ScanParts): Scan => {
    const stores = new Set([
      ...requested.groups.map(storeOfGroup),
      ...requested.where.map(storeOfCondition),
    ]);
    let { groups } = requested;
    const storeJoins = [...stores].flatMap((store): Join | [] => {
      if (!store) return [];
      const [{ as: name, on, type }] = store.joins;
      const as = `members of ${name}`;
      const keys = on.map(({ left }) => left);
      const storeGroups = requested.groups.filter((group) => storeOfGroup(group) === store);
      const where = requested.where.filter((each) => storeOfCondition(each) === store);
      const listed = [...keys, ...storeGroups];
      const scan = scanStore(store, {
        where,
        groups: listed.length > 0 ? listed : [ONE],
        aggregates: [],
      });
      const output = (position: number): Expression => ({ ...outputOf(scan, position), join: as });
      groups = groups.map((group) =>
        storeGroups.includes(group) ? output(keys.length + storeGroups.indexOf(group)) : group,
      );
      const pairs = keys.map((left, i) => ({
        left,
        right: output(i),
        ...(type === 'left' && { nullsMatch: true }),
      }));
      return { as, type: 'inner', table: { kind: 'scan', scan }, on: pairs };
    });
    return factScan(
      { ...requested, groups, where: requested.where.filter((each) => !storeOfCondition(each)) },
      storeJoins,
    );
  };

  return targetStore ? scanStore(targetStore, parts) : scanFacts(parts);
}
