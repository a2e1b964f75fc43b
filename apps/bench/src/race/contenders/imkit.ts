import { createEngine, httpProvider, type SourceOptions } from 'imkit/engine';
import { readTable } from 'imkit/files';
import { createInteractionManager } from 'imkit/manager';
import type { Contender, Load } from '../contender';
import { select, chartDataOf } from '../manager';
import { fields, queryOf } from '../queries';

/** imkit with default options, on its in-memory provider. */
export const load: Load = async (bytes) => imkitOn({ data: await readTable(bytes), fields });

/** imkit on a source that a handler serves. */
export function imkitAt(url: string, table: string): Contender {
  return imkitOn({ provider: httpProvider({ url }), table, fields });
}

function imkitOn(flights: SourceOptions): Contender {
  return {
    async open(charts) {
      const engine = createEngine({ sources: { flights } });
      const im = createInteractionManager({ engine });
      const visuals = charts.map((id) => im.register({ id, query: queryOf(id) }));
      // The rows are read inside the timed section, so that lazy work is counted too.
      const read = (): void => {
        for (const visual of visuals) {
          const { result, error } = visual.getState();
          if (!result?.rows[0]) throw error ?? new Error(`The chart by ${visual.id} has no rows.`);
        }
      };
      await im.idle().then(read);
      return {
        enter: (chart) => im.getVisual(chart)!.prepare(),
        select: (selected) => select(im, selected).then(read),
        shown: () => chartDataOf(im, charts),
        async close() {
          await im.idle();
          im.dispose();
          engine.dispose();
        },
      };
    },
  };
}
