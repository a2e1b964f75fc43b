import type { GroupInput, Query, Result, ResultColumn } from '@imkit/engine';
import {
  Frame,
  queryOf,
  RowTooltip,
  titleOf,
  useFormatterOf,
  useStyles,
  useText,
  WarningsNote,
  type DashboardText,
} from '@imkit/frame';
import type { ContentProps, VisualProps } from '@imkit/frame';
import { useInteractionManager, useVisual, type UseVisualResult } from '@imkit/hooks';
import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import { BASELINE_SUFFIX, withBaseline, type Baseline } from './baseline';
import { Comparison } from './comparison';
import { kpiCss } from './kpi.css';
import { Sparkline } from './sparkline';

type Grouping =
  'groupBy' | 'pivotBy' | 'select' | 'rollup' | 'orderBy' | 'limit' | 'offset' | 'keep';

/** The props of `Kpi`. */
export interface KpiProps extends Omit<VisualProps, Grouping | 'onMarkClick'> {
  /**
   * Shows the change from a baseline: either the filtered period shifted by an offset, as in
   * `{ using: 'date', offset: '-1 month' }`, or another branch, as in `{ branch: 'main' }`.
   */
  readonly compare?: Baseline | undefined;
  /** Colours a decrease as good and an increase as bad. The default is false. */
  readonly lowerIsBetter?: boolean | undefined;
  /**
   * Draws a sparkline of each measure over this group, such as
   * `{ field: 'date', granularity: 'WEEK' }`.
   */
  readonly sparkline?: GroupInput | undefined;
  /** Extra filters for the sparkline only, such as one that excludes an incomplete day. */
  readonly sparklineFilters?: Query['filters'];
}

/** Shows the total of each measure under the current filters as a large number, side by side. */
export function Kpi(props: KpiProps): ReactElement {
  const text = useText();
  const addBaseline = (query: Query): Query => withBaseline(query, props.compare, text);
  return (
    <Frame
      props={props}
      refine={addBaseline}
      content={Content}
      wrapper={props.sparkline ? SeriesProvider : undefined}
      name={defaultTitle}
      size="content"
    />
  );
}

function defaultTitle({ columns }: Result, text: DashboardText): string {
  return titleOf({ columns: columns.filter(isCurrentValue) }, text);
}

function isCurrentValue({ name }: ResultColumn): boolean {
  return !name.endsWith(BASELINE_SUFFIX);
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
  props: KpiProps;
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

function Content(content: ContentProps<KpiProps>): ReactElement {
  const series = useContext(SeriesContext);
  const {
    rows: [row],
    columns,
  } = content.result;
  // The card's header shows the warnings that the KPI's own query has too.
  const warnings = (series?.result?.warnings ?? []).filter(
    (warning) => !content.result.warnings?.includes(warning),
  );
  return (
    <>
      <KpiValues {...content} series={series?.result} />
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
      {series?.error && <p role="alert">{series.error.message}</p>}
    </>
  );
}

function KpiValues(
  content: ContentProps<KpiProps> & { series?: Result | undefined },
): ReactElement {
  const { props, result, series } = content;
  const { compare, sparkline, lowerIsBetter = false } = props;
  const formatterOf = useFormatterOf();
  const styles = useStyles(kpiCss);
  const columns = result.columns.filter(isCurrentValue);
  const [row] = result.rows;
  return (
    <dl ref={styles} className="imkit-kpi">
      {columns.map((column) => {
        const now = row?.[column.name] ?? null;
        const before = row?.[column.name + BASELINE_SUFFIX] ?? null;
        return (
          <div key={column.name} data-measure={column.name}>
            <dt className={columns.length === 1 ? 'imkit-unseen' : undefined}>{column.label}</dt>
            <dd className="imkit-figure">{now === null ? '–' : formatterOf(column)(now)}</dd>
            {(compare ?? sparkline) && (
              <dd>
                {compare && <Comparison {...{ column, now, before, lowerIsBetter }} />}
                {sparkline && <Sparkline result={series} measure={column.name} />}
              </dd>
            )}
          </div>
        );
      })}
    </dl>
  );
}
