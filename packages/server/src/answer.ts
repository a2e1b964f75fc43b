import {
  quote,
  tablesOf,
  type ScanResult,
  type TableSchema,
  type WireRequest,
} from '@imkit/engine';
import type { View, Viewer } from './access';
import { checkScan } from './check-scan';
import { flatSchema } from './flat-table';
import { Refusal } from './refusal';
import { checkSize } from './scan-size';
import { translateScan } from './translate-scan';

/** Answers a request from the provider itself. With no cache here, nothing can cross users. */
export async function answer(
  request: WireRequest,
  viewOf: Viewer,
  signal: AbortSignal,
): Promise<TableSchema | ScanResult> {
  if (request.kind === 'describe') return flatSchema((await viewOf(request.table)).source);
  const { scan } = request;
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
  return first.provider.scan(translateScan(scan, views), { signal });
}
