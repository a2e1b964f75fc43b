import type { Source } from '../model/source';
import type { Loadable } from '../scan/async/task';
import type { Scan, ScanResult } from '../scan/scan';
import { mergeOf, type Merge } from './merge/answer-pass';
import type { ScanRecord } from './scan-record';

/** Where a scan's result came from. */
export type Answerer = 'cache' | 'tile' | 'provider';

/** Called for each scan whose result has been obtained. */
export type ScanListener = (
  source: Source,
  scan: Scan,
  by: Answerer,
  rowCount: number,
  merge?: Merge,
) => void;

/** A scan's result, and where it came from. */
export interface Answer {
  readonly by: Answerer;
  readonly result: ScanResult;
}

/** The ways to a scan's result. */
export interface ScanAccess {
  /** Looks in the cache and the tiles. */
  readonly find: () => Answer | undefined;
  /** Asks the provider. With `isFresh`, no earlier request or result may stand in for that. */
  readonly send: (signal: AbortSignal | undefined, isFresh: boolean) => Promise<ScanResult>;
  readonly listener: ScanListener | undefined;
  readonly record?: ScanRecord | undefined;
  /** Whether the rows can change between this scan and another of the same query. */
  readonly isLive: boolean;
}

/** A scan that a query waits for. */
export class ScanLoadable implements Loadable<ScanResult> {
  constructor(
    readonly source: Source,
    readonly scan: Scan,
    readonly access: ScanAccess,
  ) {}

  peek(): ScanResult | undefined {
    const answer = this.access.find();
    return answer && this.use(answer);
  }

  async fetch(signal: AbortSignal | undefined): Promise<ScanResult> {
    return this.use({ by: 'provider', result: await this.access.send(signal, false) });
  }

  /** Reports an answer to the listener, and returns its result. */
  use({ by, result }: Answer): ScanResult {
    const merge = by === 'provider' ? mergeOf(result) : undefined;
    this.access.listener?.(this.source, this.scan, by, result.rowCount, merge);
    this.access.record?.add(this.source, this.scan, [result]);
    return result;
  }
}
