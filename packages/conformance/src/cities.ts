import { table } from './table';

/** Populations in millions, for the tests of totals and parents. */
export const cities = table(
  { continent: 'string', country: 'string', city: 'string', population: 'number' },
  ['eu', 'uk', 'london', 9],
  ['eu', 'france', 'paris', 2],
  ['eu', 'france', 'lyon', 0.5],
  ['am', 'usa', 'nyc', 8],
  ['am', 'usa', 'chicago', 3],
  ['am', 'canada', 'toronto', 3],
  ['am', 'canada', 'otawa', 1],
  ['am', 'canada', 'montreal', 2],
);

/** The levels of `cities`, from the coarsest. */
export const GEO_LEVELS = ['continent', 'country', 'city'];
