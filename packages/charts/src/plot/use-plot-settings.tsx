import type { Query } from '@imkit/engine';
import { useText, type ContentProps } from '@imkit/frame';
import { useVisual, type UseVisualResult } from '@imkit/hooks';
import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import type { PlotSettings } from '../annotation/annotate';
import { eventGuide, guidesOf, measuresOf } from '../annotation/reference';
import { forMembersOf, isRanked, type Unfiltered } from '../axis/unfiltered';
import type { SeriesChartProps } from './plot-props';

type Props = SeriesChartProps<ReactNode, string>;

/** The settings of the charts that draw series. */
export interface SeriesSettings extends PlotSettings {
  readonly colorBySign?: boolean | undefined;
  readonly unfiltered?: Unfiltered | undefined;
}

/** The keys of a query that shape its rows, and so do not apply to its total. */
const SHAPE_KEYS = [
  'groupBy',
  'pivotBy',
  'having',
  'rollup',
  'orderBy',
  'limit',
  'offset',
  'keep',
  'emptyCells',
  'at',
];

const ReferencesContext = /* @__PURE__ */ createContext<UseVisualResult | undefined>(undefined);
const UnfilteredContext = /* @__PURE__ */ createContext<UseVisualResult | undefined>(undefined);

/** A `Frame`'s wrapper. It queries the measures of the references along with the chart's own. */
export function PlotQueries({
  props,
  children,
}: {
  props: Props;
  children: ReactNode;
}): ReactElement {
  const hasMeasures = Object.keys(measuresOf(props.references)).length > 0;
  if (hasMeasures) return <ReferencesQuery props={props}>{children}</ReferencesQuery>;
  return <ReferencesContext.Provider value={undefined}>{children}</ReferencesContext.Provider>;
}

function ReferencesQuery({ props, children }: { props: Props; children: ReactNode }): ReactElement {
  const { id, source } = props;
  const measures = measuresOf(props.references);
  const derive = (query: Query): Query => {
    const rest = Object.entries(query).filter(([key]) => !SHAPE_KEYS.includes(key));
    return { ...Object.fromEntries(rest), source: query.source, measures };
  };
  const totals = useVisual<Query>({
    id: `${id}:references`,
    query: { source, measures },
    follows: { id, derive },
  });
  return <ReferencesContext.Provider value={totals}>{children}</ReferencesContext.Provider>;
}

/** Queries a chart's unfiltered values for the content inside it, if it has `showUnfiltered`. */
export function WithUnfiltered({
  content,
  children,
}: {
  content: ContentProps<Props>;
  children: ReactNode;
}): ReactNode {
  return content.props.showUnfiltered ? (
    <UnfilteredQuery content={content}>{children}</UnfilteredQuery>
  ) : (
    children
  );
}

function UnfilteredQuery({
  content,
  children,
}: {
  content: ContentProps<Props>;
  children: ReactNode;
}): ReactElement {
  const { props, visual, result } = content;
  const whole = useVisual<Query>({
    id: `${props.id}:unfiltered`,
    query: forMembersOf(result, { ...visual.query, filters: undefined }),
    follows: {
      id: props.id,
      derive: (query, unfiltered) => (unfiltered ? forMembersOf(result, unfiltered) : query),
    },
  });
  return <UnfilteredContext.Provider value={whole}>{children}</UnfilteredContext.Provider>;
}

/** Turns the props that charts share into settings. `axes` names those that references may be on. */
export function usePlotSettings(
  { props, visual }: ContentProps<Props>,
  axes: readonly string[] = ['value', 'group'],
): SeriesSettings {
  const { valueAxis, groupAxis, dataLabels, colorBySign, references = [], events = [] } = props;
  const text = useText();
  const totals = useContext(ReferencesContext);
  const whole = useContext(UnfilteredContext);
  const isFiltered = (whole?.query.filters?.length ?? 0) < (visual.query.filters?.length ?? 0);
  const result = props.showUnfiltered && isFiltered ? whole?.result : undefined;
  const ranked = isRanked(visual.query);
  const unfiltered = useMemo(() => result && { result, isRanked: ranked }, [result, ranked]);
  const guides = [...guidesOf(references, axes, totals?.result), ...events.map(eventGuide)];
  const notes = [totals?.error, whole?.error].flatMap((error) => (error ? text.error(error) : []));
  return { valueAxis, groupAxis, dataLabels, colorBySign, guides, unfiltered, notes };
}
