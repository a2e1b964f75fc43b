import { isTime, max, min, toFilter, type Granularity, type Group } from '@imkit/engine';
import type { FieldType } from '@imkit/engine';
import { Frame, Lazy, type VisualProps } from '@imkit/frame';
import type { ReactElement } from 'react';
import { AS_CONTROL, fieldLabel, type FieldControlProps } from '../control/field-control';
import { Pending } from '../control/pending';
import { useResult } from '../control/use-answer';
import { granularityFor, stepFor, toNumber } from './edges';
import { RangeSlider } from './range-slider';

type SliderProps = FieldControlProps & Pick<VisualProps, 'measures'>;

/** What `RangeFilter` takes. */
export interface RangeFilterProps extends SliderProps {
  /** How far a handle moves at a time. The default is a round number that gives up to 60 steps. */
  readonly step?: number | undefined;
}

/** What `TimeRangeFilter` takes. */
export interface TimeRangeFilterProps extends SliderProps {
  /** The unit by which a handle moves. The default is the finest that gives up to 400 steps. */
  readonly granularity?: Granularity | undefined;
}

/** A slider with two handles over a numeric field, below a small histogram of it. */
export function RangeFilter({ step, ...props }: RangeFilterProps): ReactElement {
  return <Range props={props} cut={(width, type) => ({ step: step ?? stepFor(width, type) })} />;
}

/** A slider with two handles over a time field, below a small histogram of it. */
export function TimeRangeFilter({ granularity, ...props }: TimeRangeFilterProps): ReactElement {
  return (
    <Range
      props={props}
      cut={(width, type) => ({ granularity: granularity ?? granularityFor(width, type) })}
    />
  );
}

interface RangeProps {
  readonly props: SliderProps;
  readonly cut: (width: number, type: FieldType) => Omit<Group, 'field'>;
}

function Range(range: RangeProps): ReactElement {
  return (
    <Lazy lazy={range.props.lazy}>
      <Scaled {...range} />
    </Lazy>
  );
}

/** The ends come from a query that the dashboard does not filter, so that the scale holds still. */
function Scaled({ props, cut }: RangeProps): ReactElement {
  const { source, field, fields, joins, filters = [], staticFilters = [] } = props;
  const answer = useResult({
    ...{ source, fields, joins },
    filters: [...filters, ...staticFilters.map(toFilter)],
    measures: { least: min(field), most: max(field) },
  });
  if (!answer.value) return <Pending props={props} size="content" answer={answer} />;
  const { type } = answer.value.columns[0]!;
  const { least = null, most = null } = answer.value.rows[0] ?? {};
  const ends = [toNumber(least, isTime(type)), toNumber(most, isTime(type))] as const;
  const own = {
    ...props,
    ends: least === null ? undefined : ends,
    groupBy: { field, ...cut(ends[1] - ends[0], type) },
    // The total is a row even when no other is, which keeps the slider in reach.
    rollup: true,
    ...AS_CONTROL,
  };
  // New ends must not meet the last result's buckets, which may be far too fine for them.
  const key = JSON.stringify(own.groupBy);
  return <Frame key={key} props={own} content={RangeSlider} name={fieldLabel} size="content" />;
}
