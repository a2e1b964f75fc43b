import assert from 'node:assert/strict';
import { DuckDBInstance } from '@duckdb/node-api';
import type { Visit } from './visit';
import type { Workload } from './workload';

/** A filter as an SQL condition, and the chart that sent it, which it does not narrow. */
export interface Selection {
  readonly sender: string;
  readonly where: string;
}

/** Compares what a page shows with SQL, in a DuckDB that imkit never touches. */
export interface Checker {
  check(visit: Visit, selection?: Selection): Promise<void>;
  close(): void;
}

/** Loads a workload's rows, to check its pages. */
export async function openChecker(workload: Workload): Promise<Checker> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await workload.load(connection);

  async function check({ tab, host }: Visit, selection?: Selection): Promise<void> {
    async function expectedOf(id: string, sql: string): Promise<string[]> {
      const where = !selection || selection.sender === id ? 'true' : selection.where;
      const text = `WITH kept AS (FROM facts WHERE ${where}) ${sql}`;
      return (await connection.runAndReadAll(text)).getRows().flat().map(String);
    }
    const wrong = (id: string): string =>
      `In the ${host.build} build, "${id}" is wrong under ${selection?.where ?? 'no filter'}.`;

    for (const [id, sql] of Object.entries(workload.texts)) {
      const shown = await tab.call('texts', id);
      const summary = [...new Set(shown)].join(' | ').slice(0, 300);
      for (const text of await expectedOf(id, sql))
        assert.ok(shown.includes(text), `${wrong(id)} It lacks ${text}, and shows: ${summary}`);
    }
    for (const [id, sql] of Object.entries(workload.marks)) {
      const expected = await expectedOf(id, sql);
      for (const { name } of await tab.call('marks', id)) {
        // A name may go on to further measures.
        const isRight = expected.some((text) => `${name}, `.startsWith(`${text}, `));
        assert.ok(isRight, `${wrong(id)} SQL has no mark "${name}".`);
      }
    }
  }

  return {
    check,
    close() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}
