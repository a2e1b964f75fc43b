import { count, type CallOptions, type Engine } from '@imkit/engine';
import { dateFields } from './digit-dates';
import type { FieldProfile, Profile } from './profile';
import { fieldsAs, timeOf } from './role';

/** The category whose members each have a series. Counts suggest it, and one query makes sure. */
export async function findSeries(
  engine: Engine,
  source: string,
  profile: Profile,
  options: CallOptions,
): Promise<FieldProfile | undefined> {
  const time = timeOf(profile);
  if (!time) return undefined;
  const rowsEach = time.filled / time.distinct;
  const member = fieldsAs(profile, 'category').find(
    ({ distinct }) => rowsEach <= distinct && rowsEach >= 0.7 * distinct,
  );
  if (!member) return undefined;
  const { rows } = await engine.query(
    {
      source,
      ...(time.digits !== undefined && { fields: dateFields([time]) }),
      groupBy: [
        { field: time.name, as: 'time' },
        { field: member.name, as: 'member' },
      ],
      measures: { rows: count() },
      orderBy: [{ field: 'rows', desc: true }],
      limit: 1,
    },
    options,
  );
  return rows[0]?.rows === 1 ? member : undefined;
}
