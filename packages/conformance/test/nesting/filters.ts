import { filter } from '@imkit/engine';
import type { FilterCase } from './cell';

/** Keeps a year and those after it. */
function since(year: number): FilterCase {
  return {
    field: 'year',
    where: filter('year').ge(year),
    passes: (value) => Number(value) >= year,
  };
}

function until(year: number): FilterCase {
  return {
    field: 'year',
    where: filter('year').le(year),
    passes: (value) => Number(value) <= year,
  };
}

function except(field: string, excluded: string | number): FilterCase {
  return { field, where: filter(field).notIn(excluded), passes: (value) => value !== excluded };
}

export const FILTERS = [
  since(2019),
  until(2019),
  except('month', 1),
  except('product', 'a'),
  except('tag', 'p'),
  except('x', 2),
];
