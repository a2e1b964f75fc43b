import type { Query, Result } from '@imkit/engine';
import { useVisual, type UseVisualResult } from '@imkit/hooks';
import { useRef, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { ExportMenu } from '../export/export-menu';
import { GridContext, type GridFactory } from '../export/grid';
import { createMarkEvents, type MarkEvents } from '../mark/mark-events';
import type { DashboardText } from '../text/text';
import { useText } from '../text/text-provider';
import { countArgs, useFormatterOf } from '../text/use-formatter-of';
import { useLabelOf } from '../text/use-label-of';
import { Breadcrumbs } from './breadcrumbs';
import type { BodySize } from './card';
import { ErrorBoundary } from './error-boundary';
import { IgnoredFiltersNote } from './ignored-filters-note';
import { Lazy } from './lazy';
import { ErrorNotice, StateRenderersContext } from './notice';
import { noticeOf } from './state-notice';
import { useApproach } from './use-approach';
import { useTitleText } from './use-title-text';
import { VisualCard } from './visual-card';
import { queryOf, titleOf, type VisualProps } from './visual-props';
import { WarningsNote } from './warnings-note';

/** The props that `Frame` passes to the component that draws a result. */
export interface ContentProps<Props> {
  /** The visual's props, with the options of its drill level merged over them. */
  readonly props: Props;
  readonly visual: UseVisualResult;
  readonly result: Result;
  /** The title as plain text. */
  readonly title: string;
  readonly events: MarkEvents;
}

interface FrameProps<Props> {
  readonly props: Props;
  readonly content: ComponentType<ContentProps<Props>>;
  /** Wraps the content, and is mounted before there is a result, so that its queries start at once. */
  readonly wrapper?: ComponentType<{ props: Props; children: ReactNode }> | undefined;
  /** Adapts the query built from the props to what this kind of visual needs. */
  readonly refine?: (query: Query, props: Props) => Query;
  /** Builds the default title, for visuals where listing every column's label would read badly. */
  readonly name?: (result: Result, text: DashboardText, query: Query) => string;
  readonly size?: BodySize;
  /** True if the content pages through the rows, so the header omits its truncation note. */
  readonly isPaged?: boolean;
  /** True if the content stays usable when there are no rows, in place of the empty state. */
  readonly showsEmptyResult?: boolean;
}

/**
 * Registers a visual and renders its card, with the loading, error, blocked and empty states.
 * `content` draws the result.
 */
export function Frame<Props extends VisualProps<ReactNode>>(
  frame: FrameProps<Props>,
): ReactElement {
  const { props, size = 'chart' } = frame;
  return (
    <Lazy lazy={props.lazy}>
      <ErrorBoundary
        fallback={(error, retry) => (
          <VisualCard props={props} size={size}>
            <ErrorNotice error={error} retry={retry} />
          </VisualCard>
        )}
      >
        <RegisteredFrame {...frame} />
      </ErrorBoundary>
    </Lazy>
  );
}

function RegisteredFrame<Props extends VisualProps<ReactNode>>(
  frame: FrameProps<Props>,
): ReactElement {
  const { props: given, content: Content, refine, name = titleOf, size = 'chart' } = frame;
  const { id, staticFilters, onlyWithFilters, onlyWithFiltersMsg, defaultRule } = given;
  const text = useText();
  const baseQuery = queryOf(given, text);
  const query = refine ? refine(baseQuery, given) : baseQuery;
  const visual = useVisual({
    id,
    query,
    staticFilters,
    onlyWithFilters,
    onlyWithFiltersMsg,
    defaultRule,
    rowFields: given.rowFields,
  });
  const { status, staleResult, result = staleResult } = visual;
  const approach = useApproach(id);
  const grid = useRef<GridFactory>(null);
  const props = { ...given, ...visual.options };
  const labelOf = useLabelOf();
  const defaultTitle = result ? name(result, text, visual.query) : '';
  const shownTitle = props.title ?? defaultTitle;
  const [title, titleRef] = useTitleText(shownTitle, defaultTitle);
  const isUncovered =
    frame.showsEmptyResult && visual.result && !visual.error && status !== 'blocked';
  const notice = isUncovered ? null : noticeOf(visual, props, size, text);
  const { wrapper: Wrapper } = frame;
  // Stays mounted but hidden behind a notice, so a pause or an empty result does not rebuild it.
  const content = result && (
    <div className="imkit-content">
      <GridContext.Provider value={grid}>
        {/* Hidden content must not repeat the app's own empty or error state. */}
        <StateRenderersContext.Provider value={notice ? {} : props}>
          <Content
            {...{ props, visual, result, title }}
            events={createMarkEvents(props, visual, result.columns, labelOf)}
          />
        </StateRenderersContext.Provider>
      </GridContext.Provider>
    </div>
  );

  return (
    <VisualCard
      props={{ ...props, title: shownTitle }}
      name={title}
      titleRef={titleRef}
      size={size}
      busy={status === 'loading'}
      paused={status === 'paused'}
      aside={<HeaderDetails id={id} visual={visual} isPaged={frame.isPaged} />}
      menu={
        result &&
        !staleResult &&
        props.exportable !== false && (
          <ExportMenu title={title || id} tables={[{ title: title || id, result }]} grid={grid} />
        )
      }
      approach={approach}
    >
      {notice}
      {Wrapper ? <Wrapper props={props}>{content}</Wrapper> : content}
    </VisualCard>
  );
}

interface AsideProps {
  readonly id: string;
  readonly visual: UseVisualResult;
  readonly isPaged?: boolean | undefined;
}

/** The header content after the title: breadcrumbs, ignored filters, warnings and truncation. */
export function HeaderDetails({ id, visual, isPaged }: AsideProps): ReactElement {
  const { drill, drillUp, query, result } = visual;
  const text = useText();
  const formatterOf = useFormatterOf();
  const warnings = result?.warnings ?? [];
  const isRanked = query.orderBy?.[0]?.desc === true;
  return (
    <>
      {drill?.paths.map(
        (path) => path.level > 0 && <Breadcrumbs key={path.group} path={path} drillUp={drillUp} />,
      )}
      <IgnoredFiltersNote id={id} />
      {warnings.length > 0 && <WarningsNote warnings={warnings} />}
      {!isPaged && result?.truncated && (
        <span className="imkit-note">
          {text.truncated(
            ...countArgs(Math.min(countLimitedRows(result), query.limit ?? Infinity), formatterOf),
            isRanked,
          )}
        </span>
      )}
    </>
  );
}

/** Counts a result's rows as `limit` does: distinct combinations of `groupBy`, without totals. */
function countLimitedRows({ rows, columns }: Result): number {
  const groups = columns.filter(({ role, pivoted }) => role === 'group' && !pivoted);
  if (groups.length === 0) return rows.length;
  const members = rows.filter((row) => !row.$totals?.length);
  return new Set(members.map((row) => JSON.stringify(groups.map(({ name }) => row[name])))).size;
}
