import { table } from './table';

/**
 * Five users. Each row's `visits` is a power of two, so a sum shows which rows it covers. Lukas has
 * two rows, and Hannah has no hobby.
 */
export const users = table(
  { user: 'string', visits: 'integer' },
  ['Hannah', 1],
  ['Lukas', 2],
  ['Lukas', 4],
  ['Marion', 8],
  ['Nathan', 16],
  ['Roger', 32],
);

/** The users' hobbies. Lukas's second hobby is the last row, and Romain is not in `users`. */
export const hobbies = table(
  { name: 'string', hobby: 'string', budget: 'number', category: 'string' },
  ['Marion', 'dance', 1, 'art'],
  ['Roger', 'tennis', 2, 'sport'],
  ['Nathan', 'tennis', 2, 'sport'],
  ['Lukas', 'piano', 4, 'art'],
  ['Romain', 'piano', 4, 'art'],
  ['Lukas', 'soccer', 3, 'sport'],
);

/** Options that join `hobbies` to `users` as a store, keyed by user and hobby. */
export const HOBBY_STORE = { on: { user: 'name' }, key: ['name', 'hobby'] };
