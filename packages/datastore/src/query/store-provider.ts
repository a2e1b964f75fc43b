import {
  didYouMean,
  ImkitError,
  isTime,
  isoTime,
  MAIN,
  markLate,
  quote,
  relationsOf,
  scanMethods,
  scansIn,
  withTraits,
  type Provider,
  type Scan,
  type ScanResult,
} from '@imkit/engine';
import { duckdbDialect, runBatch, sqlScanner, storedColumn, type SqlScanner } from '@imkit/sql';
import { conjunctsOf } from '../condition/condition';
import type { DatastoreContext } from '../context';
import { codecOf } from '../row/codec';
import type { StoreValue } from '../row/store-value';
import { namesOf } from '../schema/schema';
import { tableReferences } from '../schema/table-references';
import { FORMAT_TABLE } from '../storage/catalog';
import { sqlType } from '../storage/sql-value';
import type { StoreTable } from '../storage/store-table';
import { findIndexLookup, type Equalities, type IndexLookup } from './index-lookup';
import { storedTable } from './stored-table';

type FindLookup = (table: StoreTable, equalities: Equalities) => IndexLookup | undefined;

/** A provider whose tables are the datastore's stores. */
export function storeProvider(context: DatastoreContext): Provider {
  const { schema, branches, readConnections, retryRead, indexAdvisor } = context;

  function providerFor(scan?: Scan, find: FindLookup = findIndexLookup): SqlScanner {
    const branch = scan?.branch ?? MAIN;
    branches.find(branch);
    return sqlScanner({
      ...readConnections,
      dialect: duckdbDialect,
      async describe(name) {
        const names = namesOf(schema.stores);
        if (!names.includes(name)) {
          const message = `Unknown table ${quote(name)}.${didYouMean(name, names)}`;
          throw new ImkitError('UNKNOWN_TABLE', message);
        }
        const table = branches.table(branch, name);
        return storedTable(table, scan && find(table, equalitiesOf(scan, table)));
      },
    });
  }
  const findAndRecord: FindLookup = (table, equalities) => indexAdvisor.lookup(table, equalities);

  const scanOne: Provider['scan'] = (scan, options) =>
    branches.guardRead(scan.branch ?? MAIN, () =>
      retryRead(() => providerFor(scan, findAndRecord).scan(scan, options), options?.signal),
    );
  const scanBatch: NonNullable<Provider['scanBatch']> = (requests, options) =>
    runBatch(
      requests,
      (request) => providerFor(request.scan, findAndRecord).compile(request),
      readConnections.snapshots.readersOf(FORMAT_TABLE),
      options,
    ).map((result, i) => {
      const { scan, signal } = requests[i]!;
      const alone = (): Promise<ScanResult> => scanOne(scan, { signal }).then(markLate);
      return branches.guardRead(scan.branch ?? MAIN, () => retryRead(() => result, signal, alone));
    });

  return {
    acceptsSql: true,
    readsLists: true,
    hasBranches: true,
    concurrency: readConnections.concurrency,
    describe: async (name) => ({
      ...(await providerFor().describe(name)),
      references: tableReferences(schema, name),
    }),
    ...scanMethods(withTraits(scanOne, { isSameForAll: true }), scanBatch),
    async *stream(scan, options) {
      yield* providerFor(scan, findAndRecord).stream!(scan, options);
    },
    explain: async (scan) => providerFor(scan).explain!(scan),
  };
}

/**
 * A scan's equality filters on its main table. Empty if the scan reads that table more than once.
 */
function equalitiesOf(scan: Scan, table: StoreTable): Equalities {
  const equalities = new Map<string, readonly StoreValue[]>();
  const reads = scansIn(scan)
    .flatMap(relationsOf)
    .filter((each) => each === table.store.name);
  if (scan.table !== table.store.name || reads.length > 1) return equalities;
  for (const test of scan.where.flatMap(conjunctsOf)) {
    if (test.kind !== 'in' || test.of.kind !== 'column' || test.of.join !== undefined) continue;
    const { name, type } = test.of;
    const field = table.store.fields.find((each) => each.name === name);
    // Scans truncate times to milliseconds and read decimals as floats, but an index is exact.
    if (!field || field.type === 'decimal' || (isTime(type) && type !== 'date')) continue;
    if (storedColumn(name, sqlType(field)).type !== type) continue;
    const values = test.values.map((value) =>
      type === 'date' && value !== null ? isoTime(Number(value)) : value,
    );
    const codec = codecOf(field);
    const fits = values.every((value) => value === null || codec.encode(value) !== undefined);
    if (fits) equalities.set(name, values);
  }
  return equalities;
}
