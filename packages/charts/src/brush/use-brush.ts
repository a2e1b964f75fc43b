import type { Bucket, Result, Value } from '@imkit/engine';
import type { UseVisualResult } from '@imkit/hooks';
import { useCallback, useEffect, useRef, useState } from 'react';
import type { Span } from '../axis/bucket-scale';
import { fromPosition, toPosition } from '../axis/bucket-value';

/** The state and actions of a chart's brush, shared by the pointer and the keyboard. */
export interface Brush {
  /**
   * The result to draw. It is frozen during a drag, so that the axis does not move under the
   * pointer.
   */
  readonly result: Result;
  readonly span: Span | undefined;
  readonly dragging: boolean;
  readonly drag: (span: Span) => void;
  readonly release: () => void;
}

/** Tracks the visual's brushed range. It sends a new range only in response to a gesture. */
export function useBrush({ brush, range }: UseVisualResult, result: Result): Brush {
  const [draft, setDraft] = useState<{ span: Span; result: Result }>();
  const sent = useRef<readonly [Value, Value]>(undefined);
  const shown = draft?.result ?? result;
  const bucket = shown.columns[0]?.bucket;

  const release = useCallback(() => {
    if (!sent.current) return;
    void brush(sent.current);
    sent.current = undefined;
    setDraft(undefined);
  }, [brush]);
  // Ends the drag on unmount, which would otherwise leave its undo step open.
  useEffect(() => release, [release]);

  const drag = (span: Span): void => {
    if (!bucket) return;
    const ends = [fromPosition(span[0], bucket), fromPosition(span[1], bucket)] as const;
    if (sent.current?.every((end, i) => end === ends[i])) return;
    sent.current = ends;
    setDraft({ span, result: shown });
    void brush(ends, { dragging: true });
  };

  const span = draft?.span ?? (range && bucket && toSpan(range, bucket));
  return { result: shown, span, dragging: draft !== undefined, drag, release };
}

function toSpan([from, to]: readonly [Value, Value], bucket: Bucket): Span {
  return [toPosition(from, bucket), toPosition(to, bucket)];
}
