import type { Query, Result } from '@imkit/engine';
import { useVisual, type UseVisualResult } from '@imkit/hooks';
import type { ComponentType, ReactElement } from 'react';
import { useText } from '../text/text-provider';
import { Breadcrumbs } from './breadcrumbs';
import { Card, type BodySize } from './card';
import { ErrorBoundary } from './error-boundary';
import { ErrorNotice, Notice, Skeleton } from './notice';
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
  readonly size?: BodySize;
}

/** Joins a visual to the dashboard and shows every state of it but its result. */
export function Frame<Props extends VisualProps>(frame: FrameProps<Props>): ReactElement {
  const { props, size = 'chart' } = frame;
  return (
    <ErrorBoundary
      fallback={(error, retry) => (
        <Card props={props} size={size}>
          <ErrorNotice error={error} retry={retry} />
        </Card>
      )}
    >
      <JoinedFrame {...frame} />
    </ErrorBoundary>
  );
}

function JoinedFrame<Props extends VisualProps>(frame: FrameProps<Props>): ReactElement {
  const { props: given, content: Content, refine, size = 'chart' } = frame;
  const { id, staticFilters, onlyWithFilters, onlyWithFiltersMsg } = given;
  const text = useText();
  const plain = queryOf(given, text);
  const query = refine ? refine(plain, given) : plain;
  const visual = useVisual({ id, query, staticFilters, onlyWithFilters, onlyWithFiltersMsg });
  const { status, result, drill } = visual;
  const props = { ...given, ...visual.options };
  const title = props.title ?? (result ? titleOf(result, text) : '');
  const isRanked = visual.query.orderBy?.[0]?.desc === true;

  const aside =
    drill && drill.level > 0 ? (
      <Breadcrumbs drill={drill} drillUp={visual.drillUp} />
    ) : (
      result?.truncated && (
        <span className="imkit-note">{text.truncated(result.rows.length, isRanked)}</span>
      )
    );
  return (
    <Card
      props={{ ...props, title }}
      size={size}
      busy={status === 'loading'}
      aside={aside}
      onApproach={() => void visual.prepare()}
    >
      <StateNotice visual={visual} />
      {/* It stays, unseen, behind a notice: a brush that passes over no rows rebuilds nothing. */}
      {result && (
        <div className="imkit-content">
          <Content props={props} visual={visual} result={result} title={title} />
        </div>
      )}
    </Card>
  );
}

function StateNotice({ visual }: { readonly visual: UseVisualResult }): ReactElement | null {
  const { status, result, error, message } = visual;
  const text = useText();
  if (error) return <ErrorNotice error={error} retry={() => void visual.retry()} />;
  if (status === 'blocked') return <Notice message={message ?? text.empty} />;
  if (!result) return <Skeleton />;
  return result.rows.length === 0 ? <Notice message={text.empty} /> : null;
}
