import { ImkitError, type Result, type ResultColumn } from '@imkit/engine';
import { roundUp } from '../axis/label';
import { numberIn } from '../axis/series';
import { namedColumn } from '../chart/named-column';

/** The marks on a gauge's dial. Each is a number, or the name of one of its measures. */
export interface Dial {
  /** The default is 0, or a round number below a negative value. */
  readonly min?: number | string | undefined;
  /** The default is 100% for a percentage, or else a round number above the value. */
  readonly max?: number | string | undefined;
  /** Drawn as a tick across the arc. */
  readonly target?: number | string | undefined;
}

/** What a gauge shows. The value can lie beyond either end. */
export interface Reading {
  readonly measure: ResultColumn;
  readonly value: number | null;
  readonly min: number;
  readonly max: number;
  readonly target: number | null;
}

/** Reads the first measure of a result against a dial. */
export function readGauge({ rows: [row = {}], columns }: Result, dial: Dial): Reading {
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
  const min = numberOf('min') ?? (least < 0 ? -roundUp(-least) : 0);
  const most = Math.max(value ?? 0, target ?? 0, min, measure.format?.style === 'percent' ? 1 : 0);
  const max = numberOf('max') ?? (most > 0 ? roundUp(most) : 0);
  return { measure, value, target, min, max: max > min ? max : min + 1 };
}
