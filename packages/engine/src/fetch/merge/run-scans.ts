import { untilAborted } from '../../scan/async/until-aborted';
import type { Provider, ScanRequest } from '../../scan/provider';
import type { Scan, ScanResult } from '../../scan/scan';
import { needsSnapshot, scanEach, traitsOf } from '../../scan/scan-methods';
import { distinct, keyOf } from '../../scan/walk';
import { answerPass, outgoingOf, requestsOf } from './answer-pass';
import { familiesOf, knownLookups } from './families';
import { Knowledge } from './knowledge';
import { planPasses } from './plan-passes';
import { alone, Sender, type Answers, type SendScans } from './sender';

export type { SendScans };

/** The options of `runScans`. */
export interface RunScansOptions {
  /**
   * Sends the scans that remain after merging. The default is `sendScans` on the provider. It may
   * be called beforehand for lookup tables, and afterwards for scans that a merged one failed.
   */
  readonly send?: SendScans | undefined;
  /** Names the rows that the caller may see. Estimates learned in one scope serve no other. */
  readonly scope?: string | undefined;
}

/**
 * Answers the scans of one change on one provider, merging those that one pass answers sooner. Each
 * promise settles on its own.
 */
export function runScans(
  provider: Provider,
  requests: readonly ScanRequest[],
  { send = (all) => sendScans(provider, all), scope = '' }: RunScansOptions = {},
): Promise<ScanResult>[] {
  if (provider.mergesScans || requests.length === 0) return send(requests);
  const sender = new Sender(requests, send, new Knowledge(provider, scope));
  const answers = mergeAndSend(distinct(requests.map(({ scan }) => scan)), sender, provider);
  return requests.map(({ scan, signal }) => untilAborted(answerTo(scan, answers), signal));
}

async function mergeAndSend(
  scans: readonly Scan[],
  sender: Sender,
  provider: Provider,
): Promise<Answers> {
  const { storage } = provider;
  const { knowledge } = sender;
  const families = familiesOf(scans, knowledge, storage);
  const unread = families.flatMap(({ lookups, scans: wantedBy }) =>
    [...lookups.values()]
      .filter(({ scan }) => !knowledge.lookupTable(scan))
      .map(({ scan }) => ({ scan, wantedBy, isLookup: true })),
  );
  const tables: Answers = unread.length > 0 ? sender.send(unread) : new Map();
  if (tables.size > 0) await Promise.allSettled(tables.values());
  // A lookup table is read again in the snapshot of its pass, unless it cannot have changed.
  const reused: Answers = traitsOf(provider).isFixed ? tables : new Map();

  const passes = families.flatMap((family) =>
    planPasses(family.scans, knownLookups(family, knowledge), family.statistics, storage),
  );
  const merged = new Set(passes.flatMap(requestsOf));
  const separate = scans.filter((scan) => !merged.has(scan));
  const outgoing = passes.flatMap(outgoingOf).filter(({ scan }) => !reused.has(keyOf(scan)));
  const sent = new Map([...reused, ...sender.send([...outgoing, ...separate.map(alone)])]);
  const answers = new Map(sent);
  const mustAgree = scans.length > 1 && needsSnapshot(provider);
  for (const pass of passes) {
    const ofPass = answerPass(pass, sent, sender, mustAgree);
    // The scans of a pass settle in the order of their requests, as visuals expect of their events.
    const own = new Set(requestsOf(pass));
    for (const scan of scans.filter((each) => own.has(each)))
      answers.set(keyOf(scan), answerTo(scan, ofPass));
  }
  return answers;
}

async function answerTo(scan: Scan, answers: Promise<Answers>): Promise<ScanResult> {
  return (await answers).get(keyOf(scan))!;
}

/** Sends scans as they are: in one batch if the provider takes one, and otherwise side by side. */
export function sendScans(
  provider: Provider,
  requests: readonly ScanRequest[],
): Promise<ScanResult>[] {
  return provider.scanBatch?.(requests) ?? scanEach(provider, requests);
}
