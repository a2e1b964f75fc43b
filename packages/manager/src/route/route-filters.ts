import { groupsOf, quote, toFilter, type Filter, type Query, type Source } from '@imkit/engine';
import type { Path } from '../drill/parse-paths';
import type { Reaching } from '../drill/position';
import { resolveDrill, type Drilled } from '../drill/resolve-drill';
import { translate } from '../filter/cross-source';
import { checkFilterList } from '../filter/resolve-filter';
import { isShutOut } from '../filter/static-filters';
import { isNamed, type Filters, type StoredFilter } from '../filter/stored-filter';
import { checkRequirements, meetsRequirements, requirementMessage } from '../rules/requirement';
import type { FilterConditions, Rule } from '../rules/rule';
import type { SourceReader } from '../sources';
import type { VisualOptions } from '../visual/visual';

/** A visual, as routing sees it. */
export interface Recipient extends VisualOptions {
  readonly rule?: Omit<Rule, 'filterConditions'>;
  /** The rule's `filterConditions`, already given its visual. */
  readonly conditions?: ((filter: StoredFilter) => FilterConditions) | undefined;
  readonly paths?: readonly Path[];
  /** The dashboard's context values, which those of the visual's own query override. */
  readonly context?: Query['context'];
  /** The dashboard's branch. */
  readonly branch?: string | undefined;
}

/** The filters to route. */
export interface Scene {
  readonly filters: Filters;
  /** The filters before the drag that is going on, since drilling waits for its release. */
  readonly settled: Filters;
  /** The id of the visual being dragged on. */
  readonly dragger?: string | undefined;
}

/** What the filters make of one visual. */
export interface Route {
  /** The effective query. */
  readonly query: Query;
  readonly source: Source;
  /** The filters that went into the query. */
  readonly server: readonly Reaching[];
  /** The filters that the visual highlights instead. */
  readonly client: readonly Reaching[];
  readonly drilled: Drilled;
  /** Why the query must not run yet. */
  readonly message: string | undefined;
}

/** Works out a visual's query and selection from the filters, its rule and its drill paths. */
export function routeFilters(visual: Recipient, scene: Scene, sources: SourceReader): Route {
  const { id, rule = {}, conditions, paths = [], staticFilters = [], onlyWithFilters } = visual;
  if (visual.staticFilters) checkFilterList(staticFilters, `staticFilters of visual ${quote(id)}`);
  const reach = (filters: Filters, source: Source): Reaching[] => {
    const reaching = [];
    for (const stored of filters) {
      const local = stored.disabled ? undefined : translate(stored, source, sources.calendar);
      if (local) reaching.push({ stored, local });
    }
    return reaching;
  };
  const isListed = ({ stored, local }: Reaching): boolean | undefined =>
    rule.serverFilters?.some((name) => name === local.field || isNamed(stored, name));
  const mayQuery = (filter: Reaching, verdict = conditions?.(filter.stored)): boolean =>
    rule.receive !== false &&
    !isShutOut(filter.local, staticFilters) &&
    (verdict ? verdict.execute === true && !verdict.client : (isListed(filter) ?? true));

  const drilled = resolveDrill(visual.query, paths, {
    id,
    query: visual.query,
    sources,
    filters: scene.settled,
    filtersOn: (source) => reach(scene.settled, source).filter((filter) => mayQuery(filter)),
  });
  const source = sources.get(drilled.query);
  const groups = groupsOf(drilled.query);
  const isOnGroup = ({ local }: Reaching): boolean =>
    groups.some(({ field }) => field === local.field);
  const highlights = (filter: Reaching, verdict: FilterConditions | undefined): boolean => {
    const isOwn = filter.stored.sender === id;
    if (rule.receive === false) return isOwn && isOnGroup(filter);
    if (verdict) return verdict.client === true;
    if (isListed(filter) || !isOnGroup(filter)) return false;
    const isZoom = drilled.positions.some(({ zoomed }) => zoomed === filter.local.field);
    return !isZoom && (rule.clientFilters ?? isOwn);
  };

  // The axis under the pointer must hold still, so a dragged visual keeps its query until release.
  const isDragged = scene.dragger === id;
  const server: Reaching[] = [];
  let client: Reaching[] = [];
  for (const filter of reach(isDragged ? scene.settled : scene.filters, source)) {
    const verdict = conditions?.(filter.stored);
    if (highlights(filter, verdict)) client.push(filter);
    else if (mayQuery(filter, verdict)) server.push(filter);
  }
  if (isDragged) {
    const before = client.map(({ stored }) => stored);
    client = reach(scene.filters, source).filter(
      (filter) =>
        before.includes(filter.stored) || (filter.stored.sender === id && isOnGroup(filter)),
    );
  }

  if (onlyWithFilters) checkRequirements(id, onlyWithFilters);
  const isBlocked = onlyWithFilters && !meetsRequirements(onlyWithFilters, scene.filters);
  const added = [...staticFilters.map(toFilter), ...server.map(({ local }) => local)];
  return {
    query: withBranch(
      withContext(withFilters(drilled.query, added), visual.context),
      visual.branch,
      source,
    ),
    source,
    server,
    client,
    drilled,
    message: isBlocked
      ? (visual.onlyWithFiltersMsg ?? requirementMessage(onlyWithFilters))
      : undefined,
  };
}

function withContext(query: Query, context: Query['context']): Query {
  return context ? { ...query, context: { ...context, ...query.context } } : query;
}

/** A query that no branch can change stays as it is, so that a switch does not load it again. */
function withBranch(query: Query, branch: string | undefined, source: Source): Query {
  const follows = query.branch === undefined && (source.hasBranches || query.after);
  return follows && branch !== undefined ? { defaultBranch: branch, ...query } : query;
}

function withFilters(query: Query, filters: readonly Filter[]): Query {
  if (filters.length === 0) return query;
  return { ...query, filters: [...(query.filters ?? []), ...filters] };
}
