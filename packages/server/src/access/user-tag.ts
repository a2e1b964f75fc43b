import { ImkitError, quote } from '@imkit/engine';

/** Returns a key that identifies a user, for the per-user limits and for clients' caches. */
export type UserKey<User> = (user: User, request: Request) => string | number;

/**
 * A digest of a user's key. It is the same on every server, and reveals nothing new to a client.
 */
export async function userTag<User>(
  user: User,
  request: Request,
  userKey: UserKey<User> | undefined,
): Promise<string> {
  const key = userKey ? checkKey(userKey(user, request)) : serializeUser(user);
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(key));
  return btoa(String.fromCharCode(...new Uint8Array(digest, 0, 18)));
}

function checkKey(key: unknown): string {
  if (typeof key === 'string' || typeof key === 'number') return String(key);
  const message = `userKey gave ${quote(key)}. Return text or a number.`;
  throw new ImkitError('INVALID_OPTION', message);
}

/** Throws for a user whose JSON is empty, since all such users would share one tag. */
function serializeUser(user: unknown): string {
  const message =
    'The user from authenticate cannot be told from others by its JSON. Give userKey.';
  let json: string | undefined;
  try {
    json = JSON.stringify(user, (_, part: unknown) => toJsonValue(part));
  } catch (cause) {
    throw new ImkitError('INVALID_OPTION', message, { cause });
  }
  if (!json || json === '{}') throw new ImkitError('INVALID_OPTION', message);
  return json;
}

/** `JSON.stringify` throws on a bigint, and writes any set or map (of tenants, say) as `{}`. */
function toJsonValue(part: unknown): unknown {
  if (typeof part === 'bigint') return String(part);
  return part instanceof Set || part instanceof Map ? [...part] : part;
}
