import {
  checkBranch,
  MAIN,
  quote,
  scansIn,
  tablesOf,
  type Condition,
  type Engine,
  type Provider,
  type Scan,
} from '@imkit/engine';
import type { SourceView, ViewLoader } from '../access/source-view';
import { RequestError, withRequestErrors } from '../http/request-error';
import { isDatastore, type Rights } from '../permissions/rights';
import { checkScan } from './check-scan';
import { checkSize } from './scan-size';
import { translateScan } from './translate-scan';

/** Validates a client's scan, and translates it for one user into a scan of the provider. */
export async function planScan(
  scan: Scan,
  loadView: ViewLoader,
): Promise<{ provider: Provider; scan: Scan; rowConditions: Condition[] }> {
  checkScan(scan);
  checkSize(scan);
  const views = new Map<string, SourceView>();
  for (const table of tablesOf(scan)) views.set(table, await loadView(table));
  const [first, ...others] = Array.from(views.values(), ({ source }) => source);
  if (!first) {
    throw new RequestError(
      'INVALID_REQUEST',
      "The scan reads none of the server's sources. Name one.",
    );
  }
  const foreign = others.find(({ provider }) => provider !== first.provider);
  if (foreign) {
    const message = `Cannot join ${quote(foreign.name)}: the server holds it in another provider. Query the two sources apart.`;
    throw new RequestError('UNSUPPORTED', message);
  }
  const { branch = MAIN } = scan;
  withRequestErrors(() => checkBranch(first, branch));
  if (scansIn(scan).some((inner) => (inner.branch ?? branch) !== branch)) {
    const message = `A scan reads one branch, with all of its subqueries, and this one reads ${quote(branch)}. Scan each branch apart.`;
    throw new RequestError('UNSUPPORTED', message);
  }
  const rowConditions = [...views.values()].flatMap((view) => view.rowConditions);
  return { provider: first.provider, scan: translateScan(scan, views), rowConditions };
}

/** Rejects a client's scan of a branch that is missing, or hidden from the user. */
export async function authorizeBranch(
  scan: Scan,
  provider: Provider,
  rights: Rights,
  engine: Engine,
): Promise<void> {
  if (!isDatastore(provider)) return;
  const { name } = await rights.findBranch(provider, scan.branch ?? MAIN);
  // `describe` checks the keys of look-up joins. A commit may have made one repeat, which would
  // multiply rows.
  for (const source of tablesOf(scan)) await engine.describe(source, name);
}
