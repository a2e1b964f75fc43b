import { quote, tablesOf, type Provider, type Scan } from '@imkit/engine';
import type { View, Viewer } from './access';
import { checkScan } from './check-scan';
import { Refusal } from './refusal';
import { checkSize } from './scan-size';
import { translateScan } from './translate-scan';

/** Checks a client's scan, and gives the provider and the scan that answer it for one user. */
export async function planScan(
  scan: Scan,
  viewOf: Viewer,
): Promise<{ provider: Provider; scan: Scan }> {
  checkScan(scan);
  checkSize(scan);
  const views = new Map<string, View>();
  for (const table of tablesOf(scan)) views.set(table, await viewOf(table));
  const [first, ...others] = Array.from(views.values(), ({ source }) => source);
  if (!first) {
    throw new Refusal('INVALID_REQUEST', "The scan reads none of the server's sources. Name one.");
  }
  const stranger = others.find(({ provider }) => provider !== first.provider);
  if (stranger) {
    const message = `Cannot join ${quote(stranger.name)}: the server holds it in another provider. Query the two sources apart.`;
    throw new Refusal('UNSUPPORTED', message);
  }
  return { provider: first.provider, scan: translateScan(scan, views) };
}
