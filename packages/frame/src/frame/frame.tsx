import type { Query, Result, Row } from '@imkit/engine';
import { useVisual, type UseVisualResult } from '@imkit/hooks';
import { useRef, type ComponentType, type ReactElement } from 'react';
import { ExportMenu } from '../export/export-menu';
import { GridContext, type GridMaker } from '../export/grid';
import type { DashboardText } from '../text/text';
import { useText } from '../text/text-provider';
import { counted, useFormatterOf } from '../text/use-formatter-of';
import { Breadcrumbs } from './breadcrumbs';
import { Card, type BodySize } from './card';
import { ErrorBoundary } from './error-boundary';
import { Lazy } from './lazy';
import { ErrorNotice, Notice, Skeleton } from './notice';
import { Unreached } from './unreached';
import { queryOf, titleOf, type VisualProps } from './visual-props';

/** What the frame hands to the component that shows a result. */
export interface ContentProps<Props> {
  /** The visual's props, with the options of its drill level laid over them. */
  readonly props: Props;
  readonly visual: UseVisualResult;
  readonly result: Result;
  readonly title: string;
}

interface FrameProps<Props> {
  readonly props: Props;
  readonly content: ComponentType<ContentProps<Props>>;
  /** Turns the query that the props spell out into the one that this kind of visual needs. */
  readonly refine?: (query: Query, props: Props) => Query;
  /** Makes the default title, where the labels of all the columns would not be a good one. */
  readonly name?: (result: Result, text: DashboardText, query: Query) => string;
  readonly size?: BodySize;
  /** The content offers the rows that a limit left out, so the header need not mention them. */
  readonly isPaged?: boolean;
}

/** Joins a visual to the dashboard and shows every state of it but its result. */
export function Frame<Props extends VisualProps>(frame: FrameProps<Props>): ReactElement {
  const { props, size = 'chart' } = frame;
  return (
    <Lazy lazy={props.lazy}>
      <ErrorBoundary
        fallback={(error, retry) => (
          <Card props={props} size={size}>
            <ErrorNotice error={error} retry={retry} />
          </Card>
        )}
      >
        <JoinedFrame {...frame} />
      </ErrorBoundary>
    </Lazy>
  );
}

function JoinedFrame<Props extends VisualProps>(frame: FrameProps<Props>): ReactElement {
  const { props: given, content: Content, refine, name = titleOf, size = 'chart' } = frame;
  const { id, staticFilters, onlyWithFilters, onlyWithFiltersMsg, defaultRule } = given;
  const text = useText();
  const plain = queryOf(given, text);
  const query = refine ? refine(plain, given) : plain;
  const visual = useVisual({
    id,
    query,
    staticFilters,
    onlyWithFilters,
    onlyWithFiltersMsg,
    defaultRule,
  });
  const { status, staleResult, result = staleResult } = visual;
  const grid = useRef<GridMaker>(null);
  const props = { ...given, ...visual.options };
  const title = props.title ?? (result ? name(result, text, visual.query) : '');

  return (
    <Card
      props={{ ...props, title }}
      size={size}
      busy={status === 'loading'}
      paused={status === 'paused'}
      aside={<Aside id={id} visual={visual} isPaged={frame.isPaged} />}
      menu={
        result &&
        !staleResult &&
        props.exportable !== false && (
          <ExportMenu title={title || id} tables={[{ title: title || id, result }]} grid={grid} />
        )
      }
      onApproach={() => void visual.prepare()}
    >
      <StateNotice visual={visual} props={props} size={size} />
      {/* It stays, unseen, behind a notice: no pause, nor a brush over no rows, rebuilds it. */}
      {result && (
        <div className="imkit-content">
          <GridContext.Provider value={grid}>
            <Content props={props} visual={visual} result={result} title={title} />
          </GridContext.Provider>
        </div>
      )}
    </Card>
  );
}

interface AsideProps {
  readonly id: string;
  readonly visual: UseVisualResult;
  readonly isPaged?: boolean | undefined;
}

/** What follows the title: the way up each drilled path, and what the numbers leave out. */
export function Aside({ id, visual, isPaged }: AsideProps): ReactElement {
  const { drill, drillUp, query, result } = visual;
  const text = useText();
  const formatterOf = useFormatterOf();
  const isRanked = query.orderBy?.[0]?.desc === true;
  return (
    <>
      {drill?.paths.map(
        (path) => path.level > 0 && <Breadcrumbs key={path.group} path={path} drillUp={drillUp} />,
      )}
      <Unreached id={id} />
      {!isPaged && result?.truncated && (
        <span className="imkit-note">
          {text.truncated(
            ...counted(Math.min(shownOf(result), query.limit ?? Infinity), formatterOf),
            isRanked,
          )}
        </span>
      )}
    </>
  );
}

/** A limit counts the combinations of `groupBy`, without totals. */
function shownOf({ rows, columns }: Result): number {
  const groups = columns.filter(({ role, pivoted }) => role === 'group' && !pivoted);
  if (groups.length === 0) return rows.length;
  const members = rows.filter((row) => !row.$totals?.length);
  return new Set(members.map((row) => JSON.stringify(groups.map(({ name }) => row[name])))).size;
}

function StateNotice({
  visual,
  props,
  size,
}: Pick<ContentProps<VisualProps>, 'visual' | 'props'> & {
  readonly size: BodySize;
}): ReactElement | null {
  const { status, result, error } = visual;
  const { onlyWithFilters = [], onlyWithFiltersMsg } = props;
  const text = useText();
  if (error) return <ErrorNotice error={error} retry={() => void visual.retry()} />;
  if (status === 'blocked')
    return <Notice message={onlyWithFiltersMsg ?? text.blocked(onlyWithFilters)} />;
  if (!result) return <Skeleton paused={status === 'paused'} />;
  const isEmpty = result.rows.length === 0 || (size === 'chart' && hasNoMarks(result));
  return isEmpty ? <Notice message={text.empty} /> : null;
}

/** Totals alone, or members that all lack a value, would draw as bare axes. */
function hasNoMarks({ rows, columns }: Result): boolean {
  const measures = columns.filter(({ role }) => role === 'measure');
  const isMark = (row: Row): boolean =>
    !row.$totals && measures.some(({ name }) => row[name] !== null);
  return measures.length > 0 && measures.length < columns.length && !rows.some(isMark);
}
