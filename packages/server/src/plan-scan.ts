import {
  checkBranch,
  MAIN,
  quote,
  scansIn,
  tablesOf,
  type Engine,
  type Provider,
  type Scan,
} from '@imkit/engine';
import type { View, Viewer } from './access';
import { checkScan } from './check-scan';
import { isDatastore, type Rights } from './permissions/rights';
import { Refusal, refusing } from './refusal';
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
  const { branch = MAIN } = scan;
  refusing(() => checkBranch(first, branch));
  if (scansIn(scan).some((inner) => (inner.branch ?? branch) !== branch)) {
    const message = `A scan reads one branch, with all of its subqueries, and this one reads ${quote(branch)}. Scan each branch apart.`;
    throw new Refusal('UNSUPPORTED', message);
  }
  return { provider: first.provider, scan: translateScan(scan, views) };
}

/** Refuses a client's scan of a branch that is missing, or hidden from the user. */
export async function admitToBranch(
  scan: Scan,
  provider: Provider,
  rights: Rights,
  engine: Engine,
): Promise<void> {
  if (!isDatastore(provider)) return;
  const { name } = await rights.branch(provider, scan.branch ?? MAIN);
  // A commit may have repeated the key of a look-up, which would multiply rows.
  for (const source of tablesOf(scan)) await engine.describe(source, name);
}
