import type { Query } from '@imkit/engine';

/** Makes a visual run a second query for another one, under that one's filters, rule and drill. */
export interface Following {
  readonly id: string;
  /**
   * Builds the query from the other visual's. `unfiltered` is that query without the dashboard's
   * filters, if it has any besides those that it drills by or requires.
   */
  readonly derive: (query: Query, unfiltered: Query | undefined) => Query;
}
