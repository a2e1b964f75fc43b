import { toNumber } from '@imkit/controls';
import { count, countDistinct, ImkitError, isTime, max, min, percentile } from '@imkit/engine';
import type { CallOptions, Engine, Measure, Query, Value } from '@imkit/engine';
import { asDates, dateFields, spellsDates } from './digit-dates';
import { findSeries } from './find-series';
import type { FieldProfile, ListedField, Profile } from './profile';
import { quantitiesOf } from './role';

/** Distinct counts and percentiles are costly, and a dashboard has room for few fields anyway. */
const MOST_FIELDS = 60;
const MOST_QUANTITIES = 12;

type Figures = Readonly<Record<string, Value | undefined>>;

/** Learns about some fields in rounds: counts and extremes, then what those leave open. */
export async function profileSource(
  engine: Engine,
  source: string,
  listed: readonly ListedField[],
  options: CallOptions = {},
): Promise<Profile> {
  /** Takes the same kind of measures of several fields, in one query. */
  async function survey(
    each: readonly Record<string, Measure>[],
    added: Pick<Query, 'fields'> = {},
  ): Promise<Figures[]> {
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

  const usable = listed.filter(({ type }) => type !== 'vector').slice(0, MOST_FIELDS);
  const [whole, ...basics] = await survey([{ rows: count() }, ...usable.map(basicMeasures)]);
  const rows = Number(whole?.rows);
  const own = usable.map((field, i) => withBasics(field, basics[i]!));
  const dates = own.filter(spellsDates).map(asDates);
  const ofDates = await survey(dates.map(basicMeasures), { fields: dateFields(dates) });
  const fields = [...own, ...dates.map((field, i) => withBasics(field, ofDates[i]!))];

  const quantities = quantitiesOf({ rows, fields }).slice(0, MOST_QUANTITIES);
  const [spreads, series] = await Promise.all([
    survey(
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
      return spread ? { ...field, bulk: [Number(spread.low), Number(spread.high)] } : field;
    }),
  };
}

function basicMeasures({ name, type }: ListedField): Record<string, Measure> {
  const counts = { filled: count(name), distinct: countDistinct(name) };
  return type === 'boolean' ? counts : { ...counts, least: min(name), most: max(name) };
}

function withBasics(field: ListedField, figures: Figures): FieldProfile {
  const { filled, distinct, least = null, most = null } = figures;
  const counted = { ...field, filled: Number(filled), distinct: Number(distinct) };
  if (least === null || most === null) return counted;
  if (field.type === 'string')
    return { ...counted, length: Math.min(String(least).length, String(most).length) };
  const timed = isTime(field.type);
  return { ...counted, range: [toNumber(least, timed), toNumber(most, timed)] };
}
