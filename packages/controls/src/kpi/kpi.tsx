import type { GroupInput, Query, Result, ResultColumn } from '@imkit/engine';
import {
  Frame,
  queryOf,
  titleOf,
  useFormatterOf,
  useStyles,
  useText,
  type DashboardText,
} from '@imkit/frame';
import type { ContentProps, VisualProps } from '@imkit/frame';
import { useInteractionManager, useVisual } from '@imkit/hooks';
import type { ReactElement } from 'react';
import { BEFORE, withBaseline, type Baseline } from './baseline';
import { Comparison } from './comparison';
import { kpiCss } from './kpi.css';
import { Sparkline } from './sparkline';

type Grouping =
  'groupBy' | 'pivotBy' | 'select' | 'rollup' | 'orderBy' | 'limit' | 'offset' | 'keep';

/** What `Kpi` takes. */
export interface KpiProps extends Omit<VisualProps, Grouping> {
  /**
   * Compares with the period that is filtered, moved by an offset: `{ using: 'date', offset: '-1 month' }`.
   * Or with a branch: `{ branch: 'main' }`.
   */
  readonly compare?: Baseline | undefined;
  /** Shows a fall as good and a rise as bad. */
  readonly lowerIsBetter?: boolean | undefined;
  /** The group along which to draw each figure's course: `{ field: 'date', granularity: 'WEEK' }`. */
  readonly sparkline?: GroupInput | undefined;
  /** Further filters for the sparkline alone, such as one that leaves out an unfinished day. */
  readonly sparklineFilters?: Query['filters'];
}

/** The total of a measure under the current filters, as one large number. Several sit in a row. */
export function Kpi(props: KpiProps): ReactElement {
  const text = useText();
  const compared = (query: Query): Query => withBaseline(query, props.compare, text);
  return (
    <Frame props={props} refine={compared} content={Content} name={nameFigures} size="content" />
  );
}

function nameFigures({ columns }: Result, text: DashboardText): string {
  return titleOf({ columns: columns.filter(isFigure) }, text);
}

function isFigure({ name }: ResultColumn): boolean {
  return !name.endsWith(BEFORE);
}

function Content(content: ContentProps<KpiProps>): ReactElement {
  return content.props.sparkline ? <WithCourse {...content} /> : <Figures {...content} />;
}

/** The course is a visual of its own under the same rule, so that tiles answer it too. */
function WithCourse(content: ContentProps<KpiProps>): ReactElement {
  const { props } = content;
  const { id, sparkline, sparklineFilters = [], staticFilters } = props;
  const filters = [...(props.filters ?? []), ...sparklineFilters];
  const course = useVisual({
    id: `${id}:sparkline`,
    query: { ...queryOf(props, useText()), groupBy: sparkline, filters },
    staticFilters,
    defaultRule: { ...useInteractionManager().getRule(id), clientFilters: false },
  });
  return (
    <>
      <Figures {...content} course={course.result} />
      {course.error && <p role="alert">{course.error.message}</p>}
    </>
  );
}

function Figures(content: ContentProps<KpiProps> & { course?: Result | undefined }): ReactElement {
  const { props, result, course } = content;
  const { compare, sparkline, lowerIsBetter = false } = props;
  const formatterOf = useFormatterOf();
  const styles = useStyles(kpiCss);
  const columns = result.columns.filter(isFigure);
  const [row] = result.rows;
  return (
    <dl ref={styles} className="imkit-kpi">
      {columns.map((column) => {
        const now = row?.[column.name] ?? null;
        const before = row?.[column.name + BEFORE] ?? null;
        return (
          <div key={column.name}>
            <dt className={columns.length === 1 ? 'imkit-unseen' : undefined}>{column.label}</dt>
            <dd className="imkit-figure">{now === null ? '–' : formatterOf(column)(now)}</dd>
            {(compare ?? sparkline) && (
              <dd>
                {compare && <Comparison {...{ column, now, before, lowerIsBetter }} />}
                {sparkline && <Sparkline result={course} measure={column.name} />}
              </dd>
            )}
          </div>
        );
      })}
    </dl>
  );
}
