import type { ScanResult, TableSchema, WireRequest } from '@imkit/engine';
import type { View, Viewer } from './access';
import { checkScan } from './check-scan';
import { flatSchema } from './flat-table';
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
  const main = await viewOf(scan.table);
  const views = new Map<string | undefined, View>([[undefined, main]]);
  for (const { as, table } of scan.joins) views.set(as, await viewOf(table));
  return main.source.provider.scan(translateScan(scan, views), { signal });
}
