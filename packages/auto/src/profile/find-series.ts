import { count, type CallOptions, type Engine } from '@imkit/engine';
import { dateFields } from './integer-dates';
import type { FieldProfile, Profile } from './profile';
import { fieldsWithRole, timeOf } from './role';

/**
 * Finds the category that splits the rows into time series. The counts suggest a candidate, and one
 * query confirms that it has at most one row per value and time.
 */
export async function findSeries(
  engine: Engine,
  source: string,
  profile: Profile,
  options: CallOptions,
): Promise<FieldProfile | undefined> {
  const time = timeOf(profile);
  if (!time) return undefined;
  const rowsEach = time.nonNull / time.distinct;
  const member = fieldsWithRole(profile, 'category').find(
    ({ distinct }) => rowsEach <= distinct && rowsEach >= 0.7 * distinct,
  );
  if (!member) return undefined;
  const { rows } = await engine.query(
    {
      source,
      ...(time.parsedFrom !== undefined && { fields: dateFields([time]) }),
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
