import { ImkitError } from '@imkit/engine';
import type { Statement } from '../database';
import { NEWEST_ZONE_NAME } from '../standard/zone-names';

/** What a server can do that some cannot. */
export interface ServerProfile {
  /** Whether it accepts `CHECK_CONNECTION`, which a server on Windows does not. */
  readonly checksConnections: boolean;
  readonly hasCurrentZoneNames: boolean;
}

/** Makes a busy backend notice within a second that its client has gone, and stop. */
export const CHECK_CONNECTION = 'SET LOCAL client_connection_check_interval = 1000';

/** Finds out what a server can do, by trying it. */
export async function readServerProfile(
  run: (statement: Statement) => Promise<unknown>,
): Promise<ServerProfile> {
  async function accepts(sql: string): Promise<boolean> {
    try {
      await run({ sql, parameters: [] });
      return true;
    } catch (error) {
      if (error instanceof ImkitError && error.code === 'PROVIDER_FAILED') return false;
      throw error;
    }
  }
  return {
    checksConnections: await accepts(CHECK_CONNECTION),
    hasCurrentZoneNames: await accepts(`SELECT timezone(':${NEWEST_ZONE_NAME}', now())`),
  };
}
