import { ImkitError, type ErrorCode } from '../../language/error';
import { runInSlices, type Sliced } from '../../scan/async/time-slices';
import type { Provider, ScanRequest } from '../../scan/provider';
import type { Scan, ScanResult } from '../../scan/scan';
import { distinct, indexOfPart, keyOf } from '../../scan/walk';
import { Estimator } from './estimator';
import { lookupTablesOf, type LookupTables } from './lookup-tables';
import { lookupsOf, type Lookup } from './lookups';
import { isMergeable, type KnownLookup } from './member';
import type { Pass } from './pass';
import { planPasses, shapeOf } from './plan-passes';
import { readPass } from './read-pass';
import { sharedSignal } from './shared-signal';
import { statisticsOf, type Statistics } from './statistics';

/** Sends scans to a provider, and returns a promise for each. */
export type SendScans = (requests: readonly ScanRequest[]) => Promise<ScanResult>[];

/** Called with a requested scan and the scans that answered it: the merged one, then its lookups. */
export type MergeListener = (scan: Scan, sent: readonly Scan[]) => void;

/** The failures that the members of a merged scan would meet on their own too. */
const COMMON_FAILURES: readonly ErrorCode[] = [
  'TIMEOUT',
  'UNREACHABLE',
  'BUSY',
  'UNAUTHORIZED',
  'CLOSED',
];

/** With fewer rows, a join costs less than reading the joined table. */
const MIN_ROWS_FOR_LOOKUPS = 50_000;
/** While the rows are unknown, only a batch of this many scans is worth reading tables for. */
const MIN_SCANS_FOR_LOOKUPS = 4;

/** Scans of the same rows. */
interface Family {
  readonly statistics: Statistics;
  readonly scans: readonly Scan[];
  readonly lookups: ReadonlyMap<string, Lookup>;
}

/** A scan to send, with the requested scans that wait for it. */
interface Shared {
  readonly scan: Scan;
  readonly wantedBy: readonly Scan[];
}

/** The scans of one change, on their way through planning, sending and reading. */
export class Batch {
  /** Each distinct scan with the signals of its requests, by its key. */
  readonly #requests = new Map<string, { scan: Scan; signals: (AbortSignal | undefined)[] }>();
  readonly #provider: Provider;
  readonly #options: { send: SendScans; scope: string; onMerge: MergeListener | undefined };
  readonly #tables: LookupTables;

  constructor(
    provider: Provider,
    requests: readonly ScanRequest[],
    options: { send: SendScans; scope: string; onMerge: MergeListener | undefined },
  ) {
    this.#provider = provider;
    this.#options = options;
    this.#tables = lookupTablesOf(provider);
    for (const { scan, signal } of requests) {
      const same = this.#requests.get(keyOf(scan));
      if (same) same.signals.push(signal);
      else this.#requests.set(keyOf(scan), { scan, signals: [signal] });
    }
  }

  /** Resolves, once the scans are sent, to the answer of each by its key. */
  async run(): Promise<Map<string, Promise<ScanResult>>> {
    const scans = Array.from(this.#requests.values(), ({ scan }) => scan);
    const families = this.#familiesOf(scans.filter(isMergeable));
    const unread = distinct(
      families.flatMap(({ lookups }) => [...lookups.values()].map(({ scan }) => scan)),
    ).filter((scan) => !this.#tables.get(scan));
    if (unread.length > 0)
      await Promise.allSettled(
        this.#send(
          unread.map((scan) => ({ scan, wantedBy: scans })),
          unread,
        ).values(),
      );

    const passes = families.flatMap((family) => this.#plan(family));
    const merged = new Set(passes.flatMap(requestsOf));
    const separate = scans.filter((scan) => !merged.has(scan));
    const tables = distinct(passes.flatMap(tablesOf));
    const shared = passes.flatMap((pass) =>
      [...tablesOf(pass), pass.scan].map((scan) => ({ scan, wantedBy: requestsOf(pass) })),
    );
    const sent = this.#send([...shared, ...separate.map(alone)], tables);
    const answers = new Map(separate.map((scan) => [keyOf(scan), sent.get(keyOf(scan))!]));
    for (const pass of passes) {
      const results = this.#answer(pass, sent);
      for (const scan of requestsOf(pass))
        answers.set(
          keyOf(scan),
          results.then((byKey) => byKey.get(keyOf(scan))!),
        );
    }
    return answers;
  }

  #statisticsOf(scan: Scan): Statistics {
    return statisticsOf(this.#provider, this.#options.scope, scan);
  }

  #familiesOf(all: readonly Scan[]): Family[] {
    const families = new Map<Statistics, Scan[]>();
    for (const scan of all) {
      const statistics = this.#statisticsOf(scan);
      families.set(statistics, [...(families.get(statistics) ?? []), scan]);
    }
    return Array.from(families, ([statistics, scans]) => {
      const rows = new Estimator(statistics).tableRows;
      const isLarge =
        rows === undefined ? scans.length >= MIN_SCANS_FOR_LOOKUPS : rows >= MIN_ROWS_FOR_LOOKUPS;
      const defersLookups = isLarge && this.#provider.storage !== 'memory';
      return { statistics, scans, lookups: lookupsOf(defersLookups ? scans : []) };
    });
  }

  #plan({ statistics, scans, lookups }: Family): Pass[] {
    const known = new Map<string, KnownLookup>();
    for (const [key, lookup] of lookups) {
      const table = this.#tables.get(lookup.scan);
      if (typeof table === 'object') known.set(key, { ...lookup, table });
    }
    return planPasses(scans, known, statistics, this.#provider.storage);
  }

  /** Sends each distinct scan once, and learns from its result. `tables` are those of lookups. */
  #send(all: readonly Shared[], tables: readonly Scan[] = []): Map<string, Promise<ScanResult>> {
    const requests = distinct(all.map(({ scan }) => scan)).map((scan) => {
      const wantedBy = all.flatMap((each) =>
        keyOf(each.scan) === keyOf(scan) ? each.wantedBy : [],
      );
      const signals = wantedBy.flatMap((each) => this.#requests.get(keyOf(each))!.signals);
      return { scan, ...sharedSignal(signals) };
    });
    const results = this.#options.send(requests.map(({ scan, signal }) => ({ scan, signal })));
    return new Map(
      requests.map(({ scan, signal, release }, i) => {
        const isTable = tables.some((table) => keyOf(table) === keyOf(scan));
        const learned = results[i]!.finally(release).then(
          (result) => {
            if (isTable) this.#tables.set(scan, result);
            else if (!scan.raw) this.#statisticsOf(scan).record(scan, result);
            return result;
          },
          (error: unknown) => {
            if (isTable && !signal?.aborted && !isCommon(error)) this.#tables.set(scan, undefined);
            throw error;
          },
        );
        return [keyOf(scan), learned];
      }),
    );
  }

  /** Reads the members of a pass from its result, and sends on their own those that it fails. */
  async #answer(
    pass: Pass,
    sent: ReadonlyMap<string, Promise<ScanResult>>,
  ): Promise<Map<string, ScanResult | Promise<ScanResult>>> {
    const scans = [pass.scan, ...tablesOf(pass)];
    const isWanted = (scan: Scan): boolean =>
      this.#requests.get(keyOf(scan))!.signals.some((signal) => !signal?.aborted);
    const refuse = (): unknown => this.#statisticsOf(pass.scan).refused.set(shapeOf(pass), true);
    const answers = new Map<string, ScanResult | Promise<ScanResult>>();
    const { onMerge } = this.#options;

    function* readAll([cells, ...tables]: readonly ScanResult[]): Sliced<void> {
      if (!cells || cells.rowCount >= (pass.scan.limit ?? Infinity)) return;
      const tableOf = ({ scan }: Lookup): ScanResult => tables[indexOfPart(scan, scans) - 1]!;
      for (const reading of pass.readings) {
        const { request } = reading.member;
        const result = isWanted(request) && readPass(reading, pass.scan, cells, tableOf);
        if (!result) continue;
        answers.set(keyOf(request), result);
        onMerge?.(request, scans);
        yield;
      }
    }

    try {
      await runInSlices(readAll(await Promise.all(scans.map((scan) => sent.get(keyOf(scan))!))));
    } catch (error) {
      if (error instanceof ImkitError && error.code === 'TIMEOUT') refuse();
      if (isCommon(error)) throw error;
    }
    const left = requestsOf(pass).filter((scan) => isWanted(scan) && !answers.has(keyOf(scan)));
    if (left.length === 0) return answers;
    refuse();
    return new Map([...answers, ...this.#send(left.map(alone))]);
  }
}

function alone(scan: Scan): Shared {
  return { scan, wantedBy: [scan] };
}

function requestsOf({ readings }: Pass): Scan[] {
  return readings.map(({ member }) => member.request);
}

/** The scans of the lookup tables that a pass needs. */
function tablesOf({ readings }: Pass): Scan[] {
  const lookups = readings.flatMap(({ member }) => [
    ...member.lookups,
    ...member.keyFilters.map(({ lookup }) => lookup),
  ]);
  return distinct(lookups.map(({ scan }) => scan));
}

function isCommon(error: unknown): boolean {
  return error instanceof ImkitError && COMMON_FAILURES.includes(error.code);
}
