import { describe, expect, test } from 'vitest';
import { dragTo } from './snap';

const tens = { bucket: { kind: 'step', step: 10 }, domain: [0, 100] } as const;
const draw = (at, value, scale = tens) =>
  dragTo(value, { grip: 'track', at, span: undefined }, scale);

describe('drawing a brush', () => {
  test('covers every bucket that the drag touched, in either direction', () => {
    expect(draw(19, 41)).toEqual([10, 50]);
    expect(draw(41, 19)).toEqual([10, 50]);
  });

  test('across the whole axis takes the last bucket and no more', () => {
    expect(draw(-30, 400)).toEqual([0, 100]);
  });

  test('gives exact edges for a fractional step', () => {
    const tenths = { bucket: { kind: 'step', step: 0.1 }, domain: [0, 0.7] };
    expect(draw(0.35, 0.9, tenths)).toEqual([0.3, 0.7]);
  });
});

describe('resizing a brush', () => {
  const pull = (grip, at, value) => dragTo(value, { grip, at, span: [20, 50] }, tens);

  test('moves one end to the nearest edge, from wherever its handle was held', () => {
    expect(pull('to', 56, 57)).toEqual([20, 50]);
    expect(pull('to', 56, 74)).toEqual([20, 70]);
    expect(pull('from', 20, -50)).toEqual([0, 50]);
  });

  test('keeps one bucket where the ends meet, and turns over when they cross', () => {
    expect(pull('to', 50, 21)).toEqual([20, 30]);
    expect(pull('from', 20, 49)).toEqual([40, 50]);
    expect(pull('from', 20, 71)).toEqual([50, 70]);
  });
});

describe('moving a brush', () => {
  test('keeps its width and stops at the end of the data', () => {
    const grab = { grip: 'brush', at: 30, span: [20, 50] } as const;
    expect(dragTo(47, grab, tens)).toEqual([40, 70]);
    expect(dragTo(500, grab, tens)).toEqual([70, 100]);
  });

  test('keeps its number of months although their lengths differ', () => {
    const month = (index) => Date.UTC(2023, index, 1);
    const calendar = { timeZone: 'UTC', weekStart: 1, fiscalYearStart: 1 };
    const bucket = { kind: 'time', granularity: 'MONTH', ...calendar };
    const grab = { grip: 'brush', at: month(1), span: [month(1), month(3)] };
    const scale = { bucket, domain: [month(0), month(12)] };
    expect(dragTo(month(6), grab, scale)).toEqual([month(6), month(8)]);
  });
});
