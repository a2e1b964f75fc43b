import {
  bucketRange,
  count,
  createEngine,
  type Engine,
  type EngineOptions,
  type Group,
  type Provider,
  type Query,
  type Scan,
  type SourceOptions,
  type Value,
  type Where,
} from '@imkit/engine';
import { rowValues } from './result-rows';
import { withStableOrder, scanWith, toRows } from './scan-builders';
import type { HoldTables, TestTable } from './table';

/** Options for a fixture's engine and for its source `t`. */
export interface FixtureOptions
  extends
    Omit<EngineOptions, 'sources'>,
    Pick<SourceOptions, 'joins' | 'fields' | 'hierarchies' | 'measures' | 'stores'> {
  /** More tables to load into the provider, for joins and stores. */
  readonly tables?: Readonly<Record<string, TestTable>>;
}

/** Loads a table into the provider under test as the source `t`. It is closed after the test. */
export type OpenFixture = (table: TestTable, options?: FixtureOptions) => Promise<Fixture>;

/** Declares the tests of one topic. */
export type Topic = (open: OpenFixture) => void;

/** An engine on the provider under test, with shorthands for querying the source `t`. */
export class Fixture {
  constructor(
    readonly engine: Engine,
    readonly provider: Provider,
  ) {}

  /** Runs a query, and returns each row as an array: its groups, then its measures. */
  async rows(query: Omit<Query, 'source'>): Promise<Value[][]> {
    return rowValues(await this.engine.query<Query>({ source: 't', ...query }));
  }

  /** Runs a scan directly on the provider, and returns its rows sorted by their groups. */
  async scan(parts: Partial<Scan>): Promise<Value[][]> {
    return toRows(await this.provider.scan(withStableOrder(scanWith(parts))));
  }

  /** The value of `x` in each row that passes the filters, in ascending order. */
  async matchingValues(...filters: Where[]): Promise<Value[]> {
    const rows = await this.rows({ groupBy: 'x', measures: { n: count() }, filters });
    return rows.flatMap(([value = null, n]) => Array<Value>(Number(n)).fill(value));
  }

  /** How many rows pass the filters. */
  async count(...filters: Where[]): Promise<number> {
    const [[n] = []] = await this.rows({ measures: { n: count() }, filters });
    return Number(n);
  }

  /** The start of each bucket of `x`, with its number of rows. */
  buckets(bucketing: Omit<Group, 'field'>): Promise<Value[][]> {
    return this.rows({ groupBy: { field: 'x', ...bucketing }, measures: { n: count() } });
  }

  /**
   * For each bucket of `x`: the start and end of the range that a click on it selects, and the
   * number of rows in that range.
   */
  async bucketRanges(bucketing: Omit<Group, 'field'>): Promise<Value[][]> {
    const { rows, columns } = await this.engine.query({
      source: 't',
      groupBy: { field: 'x', ...bucketing },
    });
    return Promise.all(
      rows.map(async ({ x }) => {
        const values = bucketRange(x as string | number, columns[0]!.bucket!);
        return [...values, await this.count({ field: 'x', operation: 'GE,LT', values })];
      }),
    );
  }
}

/** Creates the `open` function that topics receive. `onTestFinished` registers each cleanup. */
export function createFixtureOpener(
  hold: HoldTables,
  onTestFinished: (close: () => Promise<void>) => void,
): OpenFixture {
  return async (
    table,
    { tables, joins, fields, hierarchies, measures, stores, ...options } = {},
  ) => {
    const held = await hold({ t: table, ...tables });
    const { provider } = held;
    const t = { provider, joins, fields, hierarchies, measures, stores };
    const engine = createEngine({ ...options, sources: { t } });
    onTestFinished(() => {
      engine.dispose();
      return held.close();
    });
    return new Fixture(engine, provider);
  };
}
