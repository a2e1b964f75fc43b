import {
  didYouMean,
  ImkitError,
  isTime,
  isoTime,
  MAIN,
  quote,
  relationsOf,
  scansIn,
  type Provider,
  type Scan,
} from '@imkit/engine';
import { duckdbDialect, sqlProvider, storedColumn, type StoredTable } from '@imkit/sql';
import { conjunctsOf } from '../condition/condition';
import type { Context } from '../context';
import { codecOf } from '../row/codec';
import type { StoreValue } from '../row/store-value';
import { namesOf } from '../schema/schema';
import { tableReferences } from '../schema/table-references';
import { sqlType } from '../storage/sql-value';
import type { Table } from '../storage/table';
import { findLookUp, type Equalities, type LookUp } from './look-up';

type FindLookUp = (table: Table, equalities: Equalities) => LookUp | undefined;

/** The stores as a provider's tables. */
export function storeProvider(context: Context): Provider {
  const { schema, branches, reading, workload } = context;

  function providerFor(scan?: Scan, find: FindLookUp = findLookUp): Provider {
    const branch = scan?.branch ?? MAIN;
    branches.find(branch);
    return sqlProvider({
      ...reading,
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
  const counted: FindLookUp = (table, equalities) => workload.lookUp(table, equalities);

  return {
    acceptsSql: true,
    hasBranches: true,
    describe: async (name) => ({
      ...(await providerFor().describe(name)),
      references: tableReferences(schema, name),
    }),
    scan: (scan, options) =>
      branches.reading(scan.branch ?? MAIN, () => providerFor(scan, counted).scan(scan, options)),
    async *stream(scan, options) {
      yield* providerFor(scan, counted).stream!(scan, options);
    },
    explain: async (scan) => providerFor(scan).explain!(scan),
  };
}

function storedTable(table: Table, lookUp: LookUp | undefined): StoredTable {
  return {
    path: table.path,
    columns: table.store.fields.map((field) => ({
      ...storedColumn(field.name, sqlType(field)),
      storedAs: table.layout.columns[field.name],
    })),
    // The offset keeps the scan's other filters from the table, where they would rule out the index.
    select: lookUp && ((bind) => `FROM ${table.sql} WHERE ${lookUp.sql(bind)} OFFSET 0`),
  };
}

/** What a scan asks of its own table's fields, unless it also reads that table elsewhere. */
function equalitiesOf(scan: Scan, table: Table): Equalities {
  const equalities = new Map<string, readonly StoreValue[]>();
  const reads = scansIn(scan)
    .flatMap(relationsOf)
    .filter((each) => each === table.store.name);
  if (scan.table !== table.store.name || reads.length > 1) return equalities;
  for (const test of scan.where.flatMap(conjunctsOf)) {
    if (test.kind !== 'in' || test.of.kind !== 'column' || test.of.join !== undefined) continue;
    const { name, type } = test.of;
    const field = table.store.fields.find((each) => each.name === name);
    // Scans cut times to milliseconds and read decimals as floats, and an index does neither.
    if (!field || field.type === 'decimal' || (isTime(type) && type !== 'date')) continue;
    if (storedColumn(name, sqlType(field)).type !== type) continue;
    const values = test.values.map((value) =>
      type === 'date' && value !== null ? isoTime(Number(value)) : value,
    );
    const codec = codecOf(field);
    const fits = values.every((value) => value === null || codec.read(value) !== undefined);
    if (fits) equalities.set(name, values);
  }
  return equalities;
}
