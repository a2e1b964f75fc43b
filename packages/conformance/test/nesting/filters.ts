import { filter } from '@imkit/engine';
import type { Test } from './place';

/** Keeps a year and those after it. */
function since(year: number): Test {
  return {
    field: 'year',
    where: filter('year').ge(year),
    passes: (value) => Number(value) >= year,
  };
}

function until(year: number): Test {
  return {
    field: 'year',
    where: filter('year').le(year),
    passes: (value) => Number(value) <= year,
  };
}

function except(field: string, left: string | number): Test {
  return { field, where: filter(field).notIn(left), passes: (value) => value !== left };
}

export const FILTERS = [
  since(2019),
  until(2019),
  except('month', 1),
  except('product', 'a'),
  except('tag', 'p'),
  except('x', 2),
];
