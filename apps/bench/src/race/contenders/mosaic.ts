import type { Table } from '@uwdata/flechette';
import {
  clauseInterval,
  clausePoint,
  Coordinator,
  DuckDBWASMConnector,
  makeClient,
  Selection,
  type Connector,
  type MosaicClient,
  type SelectionClause,
} from '@uwdata/mosaic-core';
import { avg, count, Query, sql } from '@uwdata/mosaic-sql';
import type { ChartSet, Load } from '../contender';
import { MAX_DISTANCE, DISTANCE_STEP, type ChartName, type Selected, type Sender } from '../work';
import { openDatabase, toChartData, type Database } from './database';

/** An interactive pixel is one bucket, so that the views are as small as imkit's tiles. */
const BINNING = {
  scale: { type: 'linear', domain: [0, MAX_DISTANCE], range: [0, MAX_DISTANCE / DISTANCE_STEP] },
  pixelSize: 1,
} satisfies Partial<Parameters<typeof clauseInterval>[2]>;

/** Like Mosaic's own interactors, an activation gives only an example of what is to come. */
const EXAMPLES: Record<Sender, Selected> = {
  distance: { chart: 'distance', range: [0, DISTANCE_STEP] },
  origin: { chart: 'origin', origin: 'ABE' },
};

/** Mosaic on DuckDB-Wasm: a client for each chart on one crossfilter selection. */
export const load: Load = async (bytes, setup) => {
  const database = await openDatabase(bytes, setup);
  return { tune: database.tune, open: (charts) => open(database, charts) };
};

async function open(database: Database, charts: readonly ChartName[]): Promise<ChartSet> {
  const statements: string[] = [];
  // Consolidation would hold each query until the next frame, and can merge none of these.
  const options = { logger: null, consolidate: false };
  const coordinator = new Coordinator(recording(database, statements), options);
  const selection = Selection.crossfilter();
  const results = new Map<ChartName, Table>();
  const clientOf = (chart: ChartName): MosaicClient =>
    makeClient({
      coordinator,
      selection,
      query: (filter) =>
        Query.from('flights')
          .select({ key: sql`${database.key(chart)}`, flights: count(), mean: avg('delay') })
          .where(filter)
          .groupby('key'),
      queryResult: (table) => results.set(chart, table as Table),
      queryError: reportError,
    });
  const clients = new Map(charts.map((chart) => [chart, clientOf(chart)]));
  await Promise.all(Array.from(clients.values(), ({ pending }) => pending));

  function clauseOf(selected: Selected): SelectionClause {
    const source = clients.get(selected.chart)!;
    if (selected.chart === 'origin')
      return clausePoint(database.key('origin'), selected.origin, { source });
    // An interval holds both its ends, and distances are whole miles.
    const [from, to] = selected.range;
    return clauseInterval('distance', [from, to - 1], { source, ...BINNING });
  }

  let step: 'none' | 'unprepared' | 'prepared' = 'none';
  let isEntered = false;
  return {
    async enter(chart) {
      selection.activate(clauseOf(EXAMPLES[chart]));
      await viewsReady(coordinator);
      isEntered = true;
    },
    async select(selected) {
      statements.length = 0;
      step = isEntered ? 'prepared' : 'unprepared';
      await selection.update(clauseOf(selected)).pending('value');
    },
    shown() {
      if (step !== 'none') checkViews(statements, charts.length - 1, step === 'prepared');
      return toChartData(results);
    },
    async close() {
      await coordinator.preaggregator.dropSchema();
      coordinator.clear();
    },
  };
}

/** Waits until the pre-aggregated views that have been begun are built. */
export async function viewsReady({ preaggregator }: Coordinator): Promise<void> {
  const views = Array.from(preaggregator.entries.values());
  await Promise.all(views.flatMap((view) => (view && 'result' in view && view.result) || []));
}

/** A step must read one view for each chart, and once prepared do nothing else. */
export function checkViews(
  statements: readonly string[],
  charts: number,
  isPrepared: boolean,
): void {
  const reads = statements.filter((text) => /^SELECT .* FROM "mosaic"\."preagg_/.test(text));
  if (reads.length === charts && (!isPrepared || statements.length === charts)) return;
  throw new Error(`Mosaic did not answer from its views:\n${statements.join('\n')}`);
}

/** Connects Mosaic to a database, and records the statements that it sends. */
export function recording({ driver, connection }: Database, statements: string[]): Connector {
  // Mosaic's types name its own copy of the driver, whose private members differ.
  const given = { duckdb: driver, connection } as unknown;
  const connector = new DuckDBWASMConnector(
    given as ConstructorParameters<typeof DuckDBWASMConnector>[0],
  );
  const query = (request: Parameters<Connector['query']>[0]): Promise<unknown> => {
    statements.push(request.sql);
    return connector.query(request);
  };
  return { query } as Connector;
}
