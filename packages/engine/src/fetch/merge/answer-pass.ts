import { runInSlices, type Sliced } from '../../scan/async/time-slices';
import { isLate, markLate } from '../../scan/late-result';
import type { Scan, ScanResult } from '../../scan/scan';
import { distinct, keyOf } from '../../scan/walk';
import type { Lookup } from './lookups';
import type { Pass } from './pass';
import { shapeOf } from './plan-passes';
import { readPass } from './read-pass';
import { alone, isCommonFailure, type Answers, type Outgoing, type Sender } from './sender';

/** The scans that were sent in place of some others. */
export interface Merge {
  readonly scan: Scan;
  /** The scans of the tables that were joined to its result in memory. */
  readonly lookups: readonly Scan[];
}

const merges = new WeakMap<ScanResult, Merge>();

/** The merge that a result of `runScans` was computed from, if any. */
export function mergeOf(result: ScanResult): Merge | undefined {
  return merges.get(result);
}

/** The requested scans that a pass answers. */
export function requestsOf({ readings }: Pass): Scan[] {
  return readings.map(({ member }) => member.request);
}

/** What must be sent for a pass. The small scans go first. */
export function outgoingOf(pass: Pass): Outgoing[] {
  const wantedBy = requestsOf(pass);
  const tables = lookupScansOf(pass).map((scan) => ({ scan, wantedBy, isLookup: true }));
  return [...tables, { scan: pass.scan, wantedBy }];
}

function lookupScansOf({ readings }: Pass): Scan[] {
  const lookups = readings.flatMap(({ member }) => [
    ...member.lookups,
    ...member.keyFilters.map(({ lookup }) => lookup),
  ]);
  return distinct(lookups.map(({ scan }) => scan));
}

/**
 * Reads the members of a pass from its result. If it fails, is too large or is not exact, they are
 * sent on their own, and no pass of its shape is planned again. With `mustAgree`, those results are
 * marked as late.
 */
export async function answerPass(
  pass: Pass,
  sent: Answers,
  sender: Sender,
  mustAgree: boolean,
): Promise<Answers> {
  const merge = { scan: pass.scan, lookups: lookupScansOf(pass) };
  const answers = new Map<string, Promise<ScanResult>>();
  const refuse = (): void => sender.knowledge.statisticsOf(pass.scan).refuse(shapeOf(pass));

  function* readAll(cells: ScanResult, tables: readonly ScanResult[]): Sliced<void> {
    const tableOf = ({ scan }: Lookup): ScanResult =>
      tables[merge.lookups.findIndex((each) => keyOf(each) === keyOf(scan))]!;
    for (const reading of pass.readings) {
      const { request } = reading.member;
      if (!sender.isWanted(request)) continue;
      if (answers.size > 0) yield;
      const read = readPass(reading, pass.scan, cells, tableOf);
      if (!read) continue;
      const result = [cells, ...tables].some(isLate) ? markLate(read) : read;
      merges.set(result, merge);
      answers.set(keyOf(request), Promise.resolve(result));
    }
  }

  try {
    const resultOf = (scan: Scan): Promise<ScanResult> => sent.get(keyOf(scan))!;
    const [cells, ...tables] = await Promise.all([
      resultOf(pass.scan),
      ...merge.lookups.map(resultOf),
    ]);
    if (cells.rowCount < (pass.scan.limit ?? Infinity)) await runInSlices(readAll(cells, tables));
  } catch (error) {
    if (isCommonFailure(error)) {
      // Each member may be quick enough on its own, when it is next asked for.
      if (error.code === 'TIMEOUT') refuse();
      throw error;
    }
  }
  const left = requestsOf(pass).filter(
    (scan) => sender.isWanted(scan) && !answers.has(keyOf(scan)),
  );
  if (left.length === 0) return answers;
  refuse();
  for (const [key, result] of sender.send(left.map(alone)))
    answers.set(key, mustAgree ? result.then(markLate) : result);
  return answers;
}
