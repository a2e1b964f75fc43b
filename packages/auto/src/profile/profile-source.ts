import { toNumber } from '@imkit/controls';
import { count, countDistinct, ImkitError, isTime, max, min, percentile } from '@imkit/engine';
import type { CallOptions, Engine, Measure, Query, Value } from '@imkit/engine';
import { parsedDateField, dateFields, isIntegerDate } from './integer-dates';
import { findSeries } from './find-series';
import type { FieldProfile, SourceField, Profile } from './profile';
import { quantitiesOf } from './role';

/** Distinct counts and percentiles are costly, and a dashboard has room for few fields anyway. */
const MAX_FIELDS = 60;
const MAX_QUANTITIES = 12;

type Statistics = Readonly<Record<string, Value | undefined>>;

/**
 * Profiles fields in stages: first counts and ranges, then parsed dates, then percentiles and
 * series.
 */
export async function profileSource(
  engine: Engine,
  source: string,
  sourceFields: readonly SourceField[],
  options: CallOptions = {},
): Promise<Profile> {
  /** Runs several sets of measures in one query, and returns the values of each set. */
  async function queryStatistics(
    each: readonly Record<string, Measure>[],
    added: Pick<Query, 'fields'> = {},
  ): Promise<Statistics[]> {
    if (each.length === 0) return [];
    const named = each.flatMap((measures, i) =>
      Object.entries(measures).map(([name, measure]) => [`${name} ${i}`, measure] as const),
    );
    const query: Query = { source, ...added, measures: Object.fromEntries(named) };
    const { rows } = await engine.query(query, options);
    return each.map((measures, i) =>
      Object.fromEntries(Object.keys(measures).map((name) => [name, rows[0]?.[`${name} ${i}`]])),
    );
  }

  const usable = sourceFields.filter(({ type }) => type !== 'vector').slice(0, MAX_FIELDS);
  const [totals, ...basics] = await queryStatistics([
    { rows: count() },
    ...usable.map(basicMeasures),
  ]);
  const rows = Number(totals?.rows);
  const stored = usable.map((field, i) => withBasics(field, basics[i]!));
  const dates = stored.filter(isIntegerDate).map(parsedDateField);
  const ofDates = await queryStatistics(dates.map(basicMeasures), { fields: dateFields(dates) });
  const fields = [...stored, ...dates.map((field, i) => withBasics(field, ofDates[i]!))];

  const quantities = quantitiesOf({ rows, fields }).slice(0, MAX_QUANTITIES);
  const [spreads, series] = await Promise.all([
    queryStatistics(
      quantities.map(({ name }) => ({ low: percentile(name, 0.1), high: percentile(name, 0.9) })),
    ).catch((error: unknown) => {
      if (!(error instanceof ImkitError && error.code === 'UNSUPPORTED')) throw error;
      // A provider with no percentiles gets histograms of the whole range.
      return quantities.map(({ range }) => ({ low: range?.[0], high: range?.[1] }));
    }),
    findSeries(engine, source, { rows, fields }, options),
  ]);
  return {
    rows,
    series,
    fields: fields.map((field) => {
      const spread = spreads[quantities.indexOf(field)];
      return spread ? { ...field, middleRange: [Number(spread.low), Number(spread.high)] } : field;
    }),
  };
}

function basicMeasures({ name, type }: SourceField): Record<string, Measure> {
  const counts = { nonNull: count(name), distinct: countDistinct(name) };
  return type === 'boolean' ? counts : { ...counts, least: min(name), most: max(name) };
}

function withBasics(field: SourceField, statistics: Statistics): FieldProfile {
  const { nonNull, distinct, least = null, most = null } = statistics;
  const counted = { ...field, nonNull: Number(nonNull), distinct: Number(distinct) };
  if (least === null || most === null) return counted;
  if (field.type === 'string')
    return { ...counted, length: Math.min(String(least).length, String(most).length) };
  const timed = isTime(field.type);
  return { ...counted, range: [toNumber(least, timed), toNumber(most, timed)] };
}
