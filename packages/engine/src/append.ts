import type { Engine } from './engine';
import { growingProvider, type GrowingProvider } from './fetch/append/growing-provider';
import { ImkitError, quote } from './language/error';
import type { Rows } from './language/table-data';
import { refuseSource } from './model/refuse-source';
import type { Provider } from './scan/provider';

/**
 * Adds rows to a source whose rows are in memory, at a cost proportional to the new rows. Its
 * visuals update as on a live source, and the array that it was made from is left as it is.
 */
export function append(engine: Engine, source: string, rows: Rows): void {
  const resolved = engine.resolvedSource(source);
  const { provider, tables, table, isPending } = resolved;
  const subject = `Cannot append to the source ${quote(source)}`;
  if (isPending)
    refuseSource(`${subject}, which has not arrived. Start it as [], or await engine.catalogue.`);
  if (!tables) {
    const message = `${subject}, whose rows are a provider's. Write them there, and give it a refetchInterval unless it is live.`;
    throw new ImkitError('UNSUPPORTED', message);
  }
  if (!Array.isArray(rows)) refuseSource(`${subject}: ${quote(rows)} is not an array of rows.`);
  if (rows.length === 0) return;
  const growing = isGrowing(provider) ? provider : growingProvider(tables, table);
  const hasNewColumns = growing.append(rows);
  if (hasNewColumns || growing !== provider)
    engine.setResolvedSource({ ...resolved, provider: growing });
}

function isGrowing(provider: Provider): provider is GrowingProvider {
  return 'append' in provider;
}
