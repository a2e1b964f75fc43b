import { expect, test } from 'vitest';
import { changeOf } from './change';

test.each([
  [120, 100, undefined, 'relative', 0.2],
  [-50, -100, undefined, 'relative', 0.5],
  [7, 7, undefined, 'relative', 0],
  [0, 0, undefined, 'relative', 0],
  [5, 0, undefined, 'absolute', 5],
  [0.5, 0.25, { style: 'percent' }, 'points', 25],
  [30, 20, { style: 'unit', unit: 'percent' }, 'points', 10],
])(
  '%d after %d, shown as %o, is a change of the kind %s by %d',
  (now, before, format, kind, amount) => {
    expect(changeOf(now, before, format)).toEqual({ kind, amount });
  },
);
