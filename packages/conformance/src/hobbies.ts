import { table } from './table';

/** Five users, with a bit of `visits` for each row. Lukas has two rows, and Hannah has no hobby. */
export const users = table(
  { user: 'string', visits: 'integer' },
  ['Hannah', 1],
  ['Lukas', 2],
  ['Lukas', 4],
  ['Marion', 8],
  ['Nathan', 16],
  ['Roger', 32],
);

/** The hobbies of users, with Lukas's second one last. Romain is no user. */
export const hobbies = table(
  { name: 'string', hobby: 'string', budget: 'number', category: 'string' },
  ['Marion', 'dance', 1, 'art'],
  ['Roger', 'tennis', 2, 'sport'],
  ['Nathan', 'tennis', 2, 'sport'],
  ['Lukas', 'piano', 4, 'art'],
  ['Romain', 'piano', 4, 'art'],
  ['Lukas', 'soccer', 3, 'sport'],
);

/** The store of hobbies, by user and hobby. */
export const HOBBIES = { on: { user: 'name' }, key: ['name', 'hobby'] };
