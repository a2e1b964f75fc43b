import { ImkitError, quote } from '@imkit/engine';

/** Tells users apart, in the lines of scans and in clients' caches. */
export type UserKey<User> = (user: User, request: Request) => string | number;

/** A digest of who a user is. It is the same on every server, and tells a client nothing new. */
export async function tagOf<User>(
  user: User,
  request: Request,
  userKey: UserKey<User> | undefined,
): Promise<string> {
  const key = userKey ? checked(userKey(user, request)) : asJson(user);
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(key));
  return btoa(String.fromCharCode(...new Uint8Array(digest, 0, 18)));
}

function checked(key: unknown): string {
  if (typeof key === 'string' || typeof key === 'number') return String(key);
  const message = `userKey gave ${quote(key)}. Return text or a number.`;
  throw new ImkitError('INVALID_OPTION', message);
}

/** A user of which JSON shows nothing would pass for every other such user. */
function asJson(user: unknown): string {
  const message =
    'The user from authenticate cannot be told from others by its JSON. Give userKey.';
  let json: string | undefined;
  try {
    json = JSON.stringify(user, (_, part: unknown) => spelledOut(part));
  } catch (cause) {
    throw new ImkitError('INVALID_OPTION', message, { cause });
  }
  if (!json || json === '{}') throw new ImkitError('INVALID_OPTION', message);
  return json;
}

/** JSON refuses a bigint, and writes every set or map, of tenants say, as `{}`. */
function spelledOut(part: unknown): unknown {
  if (typeof part === 'bigint') return String(part);
  return part instanceof Set || part instanceof Map ? [...part] : part;
}
