import { ImkitError, type Result, type ResultColumn } from '@imkit/engine';
import { niceCeil } from '../axis/nice-ceil';
import { numberIn } from '../axis/series';
import { namedColumn } from '../chart/named-column';

/** The range and target of a gauge. Each is a number, or the name of one of its measures. */
export interface Dial {
  /**
   * The start of the dial. The default is 0, or a round number below a negative value or target.
   */
  readonly min?: number | string | undefined;
  /**
   * The end of the dial. The default is a round number at or above the value and the target, and at
   * least 100% for a percentage.
   */
  readonly max?: number | string | undefined;
  /** A value to mark with a tick across the arc. */
  readonly target?: number | string | undefined;
}

/** The numbers that a gauge shows. The value may be outside `min` and `max`. */
export interface GaugeReading {
  readonly measure: ResultColumn;
  readonly value: number | null;
  readonly min: number;
  readonly max: number;
  readonly target: number | null;
}

/** Reads the first measure of a result, and resolves the dial's range and target. */
export function readGauge({ rows: [row = {}], columns }: Result, dial: Dial): GaugeReading {
  const [measure] = columns;
  if (measure?.role !== 'measure') {
    throw new ImkitError('INVALID_QUERY', 'A Gauge shows one measure. Leave out groupBy.');
  }
  const numberOf = (prop: keyof Dial): number | null => {
    const given = dial[prop];
    if (typeof given !== 'string') return given ?? null;
    return numberIn(row, namedColumn(prop, given, columns));
  };
  if (typeof dial.min === 'number' && typeof dial.max === 'number' && !(dial.min < dial.max)) {
    const message = `The Gauge runs from ${dial.min} to ${dial.max}. Give a max above its min.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  const [value, target] = [numberIn(row, measure), numberOf('target')];
  const least = Math.min(value ?? 0, target ?? 0);
  const min = numberOf('min') ?? (least < 0 ? -niceCeil(-least) : 0);
  const most = Math.max(value ?? 0, target ?? 0, min, wholeOf(measure));
  const max = numberOf('max') ?? (most > 0 ? niceCeil(most) : 0);
  return { measure, value, target, min, max: max > min ? max : min + 1 };
}

/** The value that reads 100%: 1 for a fraction, 100 for a rate or a growth, and otherwise 0. */
function wholeOf({ format }: ResultColumn): number {
  if (format?.style === 'percent') return 1;
  return format?.style === 'unit' && format.unit === 'percent' ? 100 : 0;
}
