import { tableFromIPC, type Table } from '@uwdata/flechette';
import type { Load } from '../contender';
import type { ChartName, Selected } from '../work';
import { openDatabase, toChartData } from './database';

/** DuckDB-Wasm with a statement for each chart, all sent at once. */
export const load: Load = async (bytes, setup) => {
  const { connection, key, tune } = await openDatabase(bytes, setup);

  function whereOf(selected?: Selected): string {
    if (!selected) return '';
    return selected.chart === 'origin'
      ? `WHERE ${key('origin')} = '${selected.origin}'`
      : `WHERE distance >= ${selected.range[0]} AND distance < ${selected.range[1]}`;
  }

  async function queryChart(chart: ChartName, selected?: Selected): Promise<Table> {
    const sql = `
      SELECT ${key(chart)} AS key, count(*) AS flights, avg(delay) AS mean
      FROM flights ${whereOf(selected)} GROUP BY 1`;
    // Flechette decodes the answer sooner than the driver's own Arrow library.
    return tableFromIPC(await connection.useUnsafe((driver, id) => driver.runQuery(id, sql)));
  }

  return {
    tune,
    async open(charts) {
      const results = new Map<ChartName, Table>();
      async function select(selected?: Selected): Promise<void> {
        const others = charts.filter((chart) => chart !== selected?.chart);
        await Promise.all(
          others.map(async (chart) => results.set(chart, await queryChart(chart, selected))),
        );
      }
      await select();
      return { select, shown: () => toChartData(results) };
    },
  };
};
