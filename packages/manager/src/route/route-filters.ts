import { fieldOf, quote, toFilter, type Filter, type Query, type Source } from '@imkit/engine';
import type { ParsedPath } from '../drill/parse-paths';
import { resolveDrill, type ResolvedDrill } from '../drill/resolve-drill';
import { mapToSource, type MappedFilter } from '../filter/cross-source';
import { checkFilterList } from '../filter/resolve-filter';
import { isBlockedByStatic } from '../filter/static-filters';
import { type Filters, type StoredFilter } from '../filter/stored-filter';
import { checkRequirements, meetsRequirements, requirementMessage } from '../rules/requirement';
import { markGroups } from '../selection/finest-groups';
import type { SourceReader } from '../source-resolver';
import type { FilterConditions, Rule, VisualOptions } from '../visual/visual';

/** A visual's options, with the dashboard settings that routing needs. */
export interface RoutingTarget extends VisualOptions {
  readonly rule?: Omit<Rule, 'filterConditions'>;
  /** The rule's `filterConditions`, with its `visual` argument bound. */
  readonly conditions?: ((filter: StoredFilter) => FilterConditions) | undefined;
  readonly paths?: readonly ParsedPath[];
  /** The dashboard's context values, which those of the visual's own query override. */
  readonly context?: Query['context'];
  /** The dashboard's branch. */
  readonly branch?: string | undefined;
}

/** The filters to route. */
export interface FilterState {
  readonly filters: Filters;
  /** The filters from before the current drag. Drill levels use these until the drag ends. */
  readonly settled: Filters;
  /** The id of the visual whose brush or slider is being dragged. */
  readonly draggedVisualId?: string | undefined;
}

/** The result of routing the filters to one visual. */
export interface Route {
  /** The effective query. */
  readonly query: Query;
  readonly source: Source;
  readonly rowFields?: VisualOptions['rowFields'];
  /** The filters that went into the query. */
  readonly server: readonly MappedFilter[];
  /** The filters that the visual highlights instead. */
  readonly client: readonly MappedFilter[];
  readonly drilled: ResolvedDrill;
  /** The message to show while `onlyWithFilters` is not met. The query must not run until then. */
  readonly blockedMessage: string | undefined;
}

/** A filter that the visual's source has a field for. */
interface Candidate extends MappedFilter {
  /** Whether a static filter keeps it out of the query. */
  readonly isBlocked?: boolean;
}

/** Computes a visual's query and selection from the filters, its rule and its drill paths. */
export function routeFilters(
  visual: RoutingTarget,
  state: FilterState,
  sources: SourceReader,
): Route {
  const { id, rule = {}, conditions, paths = [], staticFilters = [], onlyWithFilters } = visual;
  if (visual.staticFilters) checkFilterList(staticFilters, `staticFilters of visual ${quote(id)}`);
  const mapAll = (filters: Filters, source: Source): Candidate[] => {
    const mappedFilters: MappedFilter[] = [];
    for (const stored of filters) {
      const mapped = stored.disabled ? undefined : mapToSource(stored, source, sources.calendar);
      if (mapped) mappedFilters.push({ stored, mapped });
    }
    if (staticFilters.length === 0) return mappedFilters;
    const applied = mappedFilters.map(({ mapped }) => mapped);
    return mappedFilters.map(({ stored, mapped }) => {
      const { type } = fieldOf(source, mapped.field, stored.type);
      return { stored, mapped, isBlocked: isBlockedByStatic(mapped, applied, staticFilters, type) };
    });
  };
  /** Undefined if the rule has no `serverFilters`. */
  const isServerFilter = ({ stored, mapped }: MappedFilter): boolean | undefined =>
    rule.serverFilters?.some((name) => name === mapped.field || sources.refersTo(name, stored));
  const appliesToQuery = (filter: Candidate, decision = conditions?.(filter.stored)): boolean =>
    rule.receive !== false &&
    !filter.isBlocked &&
    (decision ? decision.execute === true && !decision.client : (isServerFilter(filter) ?? true));

  const drilled = resolveDrill(visual.query, paths, {
    id,
    query: visual.query,
    sources,
    filters: state.settled,
    filtersOn: (source) => mapAll(state.settled, source).filter((filter) => appliesToQuery(filter)),
  });
  const source = sources.get(drilled.query);
  const groups = markGroups(drilled.query, visual.rowFields);
  const isOnGroup = ({ mapped }: MappedFilter): boolean =>
    groups.some(({ field }) => field === mapped.field);
  const highlights = (filter: MappedFilter, decision: FilterConditions | undefined): boolean => {
    const isOwn = filter.stored.sender === id;
    if (rule.receive === false) return isOwn && isOnGroup(filter);
    if (decision) return decision.client === true;
    if (isServerFilter(filter) || !isOnGroup(filter)) return false;
    // A time drill zooms into the selected range, so that range must narrow the query.
    const isZoom = drilled.positions.some(({ zoomedField }) => zoomedField === filter.mapped.field);
    return !isZoom && (rule.clientFilters ?? isOwn);
  };

  // The axis under the pointer must not move, so a dragged visual keeps its query until release.
  const isDragged = state.draggedVisualId === id;
  const server: MappedFilter[] = [];
  let client: Candidate[] = [];
  for (const filter of mapAll(isDragged ? state.settled : state.filters, source)) {
    const decision = conditions?.(filter.stored);
    if (highlights(filter, decision)) client.push(filter);
    else if (appliesToQuery(filter, decision)) server.push(filter);
  }
  if (isDragged) {
    const before = client.map(({ stored }) => stored);
    client = mapAll(state.filters, source).filter(
      (filter) =>
        before.includes(filter.stored) || (filter.stored.sender === id && isOnGroup(filter)),
    );
  }

  if (onlyWithFilters) checkRequirements(id, onlyWithFilters);
  const isBlocked =
    onlyWithFilters &&
    !meetsRequirements(
      onlyWithFilters,
      [
        ...server,
        ...client.filter((filter) => !filter.isBlocked),
        ...drilled.positions.flatMap(({ selected = [] }) => selected),
      ],
      source,
      sources,
    );
  const added = [...staticFilters.map(toFilter), ...server.map(({ mapped }) => mapped)];
  return {
    query: withBranch(
      withContext(withFilters(drilled.query, added), visual.context),
      visual.branch,
      source,
    ),
    source,
    rowFields: visual.rowFields,
    server,
    client,
    drilled,
    blockedMessage: isBlocked
      ? (visual.onlyWithFiltersMsg ?? requirementMessage(onlyWithFilters))
      : undefined,
  };
}

function withContext(query: Query, context: Query['context']): Query {
  return context ? { ...query, context: { ...context, ...query.context } } : query;
}

/** A query that no branch can change stays as it is, so that switching branches does not reload it. */
function withBranch(query: Query, branch: string | undefined, source: Source): Query {
  const follows = query.branch === undefined && (source.hasBranches || query.after);
  return follows && branch !== undefined ? { defaultBranch: branch, ...query } : query;
}

function withFilters(query: Query, filters: readonly Filter[]): Query {
  if (filters.length === 0) return query;
  return { ...query, filters: [...(query.filters ?? []), ...filters] };
}
