import type { Condition, Source } from '@imkit/engine';

/** A source as one user may see it. */
export interface SourceView {
  readonly source: Source;
  /** The user's row filters, bound to the source. */
  readonly rowConditions: readonly Condition[];
  /** Whether permissions hide some of the source's fields from the user. */
  readonly hidesFields?: boolean | undefined;
}

/** Loads a user's view of the named source. */
export type ViewLoader = (source: string) => Promise<SourceView>;
