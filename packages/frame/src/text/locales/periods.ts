import { parseDuration, parseUnit, type Granularity } from '@imkit/engine';

/** The period of a preset such as "Last 7 days". */
interface RecentPeriod {
  readonly count: number;
  readonly unit: Granularity;
  /** The count with its unit, such as "7 Tage". */
  readonly duration: string;
  /** The unit alone, in the form that the count needs, such as "Tage". */
  readonly noun: string;
}

/** The phrases of a language's relative presets that `Intl` lacks. */
export interface PresetText {
  readonly toDate: (unit: string) => string;
  readonly quarters: (count: number) => string;
  readonly last: (period: RecentPeriod) => string;
}

const INTL_UNITS = {
  SECOND: 'second',
  MINUTE: 'minute',
  HOUR: 'hour',
  DAY: 'day',
  WEEK: 'week',
  MONTH: 'month',
  QUARTER: 'quarter',
  YEAR: 'year',
} as const;

/** Translates an offset such as "-1 year". */
export function translateOffset(offset: string, locale: string): string {
  const duration = parseDuration(offset);
  if (!duration) return offset;
  return new Intl.RelativeTimeFormat(locale).format(duration.count, INTL_UNITS[duration.unit]);
}

/** Translates any relative preset, such as "Today" or "Last 7 days". */
export function translatePreset(name: string, locale: string, text: PresetText): string {
  const phrase = presetPhrase(name.trim().toLowerCase().split(/\s+/), locale, text) ?? name;
  return phrase.charAt(0).toLocaleUpperCase(locale) + phrase.slice(1);
}

function presetPhrase(
  [first, ...others]: readonly string[],
  locale: string,
  text: PresetText,
): string | undefined {
  const rest = others.join(' ');
  const relative = (count: number, unit: Granularity | undefined): string | undefined =>
    unit &&
    new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(count, INTL_UNITS[unit]);
  if (first === 'today' || first === 'yesterday')
    return relative(first === 'today' ? 0 : -1, 'DAY');
  if (first === 'this' || first === 'previous')
    return relative(first === 'this' ? 0 : -1, parseUnit(rest));
  if (rest === 'to date') {
    const unit = parseUnit(first);
    const field = unit === 'WEEK' ? 'weekOfYear' : unit && INTL_UNITS[unit];
    const name = field && new Intl.DisplayNames(locale, { type: 'dateTimeField' }).of(field);
    return name && text.toDate(name);
  }
  const period = first === 'last' ? parseDuration(rest) : undefined;
  if (!period) return undefined;
  const { count, unit } = period;
  const format = { style: 'unit', unit: INTL_UNITS[unit], unitDisplay: 'long' } as const;
  const duration = unit === 'QUARTER' ? text.quarters(count) : count.toLocaleString(locale, format);
  return text.last({ count, unit, duration, noun: duration.replace(/^[\d\s.,]+/, '') });
}
