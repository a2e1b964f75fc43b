import type { Provider } from './provider';
import type { Scan, ScanResult } from './scan';

/** The rows in each page of a provider that cannot stream. */
const PAGE_ROWS = 50_000;

/** The rows of a raw scan, in batches of bounded size. */
export async function* batchesOf(
  provider: Provider,
  scan: Scan,
  signal: AbortSignal | undefined,
): AsyncIterable<ScanResult> {
  if (provider.stream) {
    yield* provider.stream(scan, { signal });
    return;
  }
  // Without an order, pages could overlap.
  const orderBy = scan.groups.map((_, column) => ({ column, desc: false }));
  for (let offset = 0, isFull = true; isFull; offset += PAGE_ROWS) {
    const page = await provider.scan({ ...scan, orderBy, offset, limit: PAGE_ROWS }, { signal });
    isFull = page.rowCount === PAGE_ROWS;
    yield page;
  }
}
