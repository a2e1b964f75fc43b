import { namesOf } from '../schema/schema';
import { ADDED_BY } from './layout';
import type { Session } from './session';
import { literal } from './sql-value';
import type { StoreTable } from './store-table';

/** Recreates a table and copies its rows, since DuckDB supports few ALTERs on an indexed table. */
export async function rebuild(
  session: Session,
  before: StoreTable,
  after: StoreTable,
): Promise<void> {
  await session.run(`CREATE TEMP TABLE moved AS FROM ${before.sql}`);
  await session.run(`DROP TABLE ${before.sql}`);
  const kept = namesOf(before.store.fields);
  await after.create(session, () =>
    after.insert(session, (bind) => {
      const values = after.store.fields.map((field) => {
        const { name } = field;
        const value = kept.includes(name)
          ? before.column(name)
          : literal(field, field.default!, bind);
        return `${value} AS ${after.column(name)}`;
      });
      return `(SELECT ${values.join(', ')}, ${ADDED_BY} FROM temp.moved)`;
    }),
  );
  await session.run('DROP TABLE temp.moved');
}
