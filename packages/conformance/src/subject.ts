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
import { linesOf } from './lines';
import { ordered, scanWith, toRows } from './scan-parts';
import type { HoldTables, TestTable } from './table';

/** What a test can set beside its table. */
export interface Setup
  extends
    Omit<EngineOptions, 'sources'>,
    Pick<SourceOptions, 'joins' | 'fields' | 'hierarchies' | 'measures' | 'stores'> {
  /** Further tables of the provider, to join. */
  readonly tables?: Readonly<Record<string, TestTable>>;
}

/** Puts a table into the provider under test, as the source `t`, until the test ends. */
export type Open = (table: TestTable, setup?: Setup) => Promise<Subject>;

/** The tests of one topic. */
export type Topic = (open: Open) => void;

/** An engine on the provider under test, with short ways to ask about its source. */
export class Subject {
  constructor(
    readonly engine: Engine,
    readonly provider: Provider,
  ) {}

  /** The rows of a query, each as its groups and then its measures. */
  async rows(query: Omit<Query, 'source'>): Promise<Value[][]> {
    return linesOf(await this.engine.query<Query>({ source: 't', ...query }));
  }

  /** The rows that the provider gives for a scan, in the order of its groups. */
  async scan(parts: Partial<Scan>): Promise<Value[][]> {
    return toRows(await this.provider.scan(ordered(scanWith(parts))));
  }

  /** The value of `x` in each row that passes the filters, in ascending order. */
  async kept(...filters: Where[]): Promise<Value[]> {
    const rows = await this.rows({ groupBy: 'x', measures: { n: count() }, filters });
    return rows.flatMap(([value = null, n]) => Array<Value>(Number(n)).fill(value));
  }

  /** How many rows pass the filters. */
  async count(...filters: Where[]): Promise<number> {
    const [[n] = []] = await this.rows({ measures: { n: count() }, filters });
    return Number(n);
  }

  /** The start of each bucket of `x`, with its number of rows. */
  buckets(cut: Omit<Group, 'field'>): Promise<Value[][]> {
    return this.rows({ groupBy: { field: 'x', ...cut }, measures: { n: count() } });
  }

  /** The ends of the range that a click on each bucket of `x` selects, with the rows in it. */
  async clicks(cut: Omit<Group, 'field'>): Promise<Value[][]> {
    const { rows, columns } = await this.engine.query({
      source: 't',
      groupBy: { field: 'x', ...cut },
    });
    return Promise.all(
      rows.map(async ({ x }) => {
        const values = bucketRange(x as string | number, columns[0]!.bucket!);
        return [...values, await this.count({ field: 'x', operation: 'GE,LT', values })];
      }),
    );
  }
}

/** How the tests of a topic open tables on a provider. */
export function opener(
  hold: HoldTables,
  onTestFinished: (close: () => Promise<void>) => void,
): Open {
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
    return new Subject(engine, provider);
  };
}
