import { queryKey } from '@imkit/engine';
import type { Query, Result, Source } from '@imkit/engine';
import {
  baselineOf,
  Frame,
  Lazy,
  queryOf,
  RowTooltip,
  titleOf,
  useText,
  WarningsNote,
  type DashboardText,
} from '@imkit/frame';
import type { Compare, ContentProps } from '@imkit/frame';
import { useInteractionManager, useVisual, type UseVisualResult } from '@imkit/hooks';
import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import { PendingCard } from '../control/pending-card';
import { useAsyncQuery } from '../control/use-async-query';
import { withBaseline } from './baseline';
import { Figures, isFigure } from './figures';
import type { KpiProps } from './kpi-props';
import { splitTarget, TARGET } from './target';
import { findTimeField } from './time-field';

/** Shows the total of each measure under the current filters as a large number, side by side. */
export function Kpi(props: KpiProps<ReactNode, Compare>): ReactElement {
  return lacksField(props.compare) ? (
    <Lazy lazy={props.lazy}>
      <DescribedKpi {...props} />
    </Lazy>
  ) : (
    <KpiFrame props={props} />
  );
}

function lacksField(compare: Compare | undefined): boolean {
  if (!compare) return false;
  return typeof compare !== 'object' || !('branch' in compare || compare.using !== undefined);
}

/** Describes the source first, since its fields say which one an offset moves. */
function DescribedKpi(props: KpiProps<ReactNode, Compare>): ReactElement {
  const { source, fields, joins } = props;
  const { engine } = useInteractionManager();
  const queryState = useAsyncQuery([props.source], queryKey({ source, fields, joins }), () =>
    engine.describe({ source, fields, joins }),
  );
  // While another source is being described, the value is still the previous one.
  if (queryState.value?.name !== source || queryState.error)
    return <PendingCard props={props} size="content" queryState={queryState} />;
  return <KpiFrame props={props} source={queryState.value} />;
}

function KpiFrame({
  props,
  source,
}: {
  props: KpiProps<ReactNode, Compare>;
  source?: Source;
}): ReactElement {
  const text = useText();
  const { compare } = props;
  const addBaseline = (query: Query): Query => {
    // A source with no rows yet has no fields to choose from, and nothing to compare.
    if (!compare || source?.open) return query;
    const baseline = baselineOf(compare, (offset) => findTimeField(source!, props, offset));
    return withBaseline(query, baseline, text);
  };
  const refine = (query: Query): Query => {
    const [figures, target] = splitTarget(query, props.target);
    const compared = addBaseline(figures);
    if (!target) return compared;
    const label = target.display.label ?? text.target('').trim();
    return { ...compared, measures: { ...compared.measures, [TARGET]: target.label(label) } };
  };
  return (
    <Frame
      props={props}
      refine={refine}
      content={Content}
      wrapper={props.sparkline ? SeriesProvider : undefined}
      name={defaultTitle}
      size="content"
    />
  );
}

function defaultTitle({ columns }: Result, text: DashboardText): string {
  return titleOf({ columns: columns.filter(isFigure) }, text);
}

const SeriesContext = /* @__PURE__ */ createContext<UseVisualResult | undefined>(undefined);

/**
 * Registers the sparkline as a separate visual with the KPI's rule, so that it can use tiles too. It
 * does not wait for the KPI's result, so both queries go in one request.
 */
function SeriesProvider({
  props,
  children,
}: {
  props: KpiProps<ReactNode, Compare>;
  children: ReactNode;
}): ReactElement {
  const { id, sparkline, sparklineFilters = [], staticFilters, onlyWithFilters } = props;
  const filters = [...(props.filters ?? []), ...sparklineFilters];
  const rule = useInteractionManager().getRule(id);
  const series = useVisual<Query>({
    id: `${id}:sparkline`,
    query: { ...queryOf(props, useText()), groupBy: sparkline, filters },
    staticFilters,
    onlyWithFilters,
    defaultRule: { ...props.defaultRule, ...rule, clientFilters: false },
  });
  return <SeriesContext.Provider value={series}>{children}</SeriesContext.Provider>;
}

function Content(content: ContentProps<KpiProps<ReactNode, Compare>>): ReactElement {
  const series = useContext(SeriesContext);
  const {
    rows: [row],
    columns,
  } = content.result;
  const text = useText();
  // The card's header shows the warnings that the KPI's own query has too.
  const warnings = (series?.result?.warnings ?? []).filter(
    (warning) => !content.result.warnings?.includes(warning),
  );
  return (
    <>
      <Figures {...content} series={series?.result} />
      <RowTooltip
        render={content.events.tooltip}
        selector="[data-measure]"
        targetOf={(figure) =>
          row && {
            row,
            column: columns.find(({ name }) => name === figure.getAttribute('data-measure')),
          }
        }
      />
      {warnings.length > 0 && <WarningsNote warnings={warnings} />}
      {series?.error && <p role="alert">{text.error(series.error)}</p>}
    </>
  );
}
