import type { Result } from '@imkit/engine';
import {
  compactColumn,
  Frame,
  RowTooltip,
  titleOf,
  useFormatterOf,
  useStyles,
  useText,
  type ContentProps,
  type DashboardText,
} from '@imkit/frame';
import { GaugeChart } from 'echarts/charts';
import { GraphicComponent } from 'echarts/components';
import type { EChartsCoreOption } from 'echarts/core';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { clamp } from '../axis/bucket-scale';
import type { ChartProps } from '../chart/chart';
import { chartCss } from '../chart/chart.css';
import { override } from '../chart/override';
import { useECharts } from '../chart/use-echarts';
import { useSize } from '../chart/use-size';
import type { Size } from '../mark/mark';
import type { ChartTheme } from '../theme/read-theme';
import { Swatches } from '../theme/swatches';
import { drawGauge } from './draw-gauge';
import { readGauge, type Dial } from './reading';

/** The props of `Gauge`. */
export interface GaugeProps<Title extends ReactNode = string>
  extends
    Omit<
      ChartProps<Title>,
      'groupBy' | 'pivotBy' | 'rollup' | 'onMarkClick' | 'legend' | 'valueColors'
    >,
    Dial {}

const modules = [GaugeChart, GraphicComponent];

/** Shows one measure on a dial. It responds to filters, and has nothing to select. */
export function Gauge(props: GaugeProps<ReactNode>): ReactElement {
  return <Frame props={props} content={Meter} name={firstLabel} />;
}

/** The title names only the first measure, since the others just set `min`, `max` or `target`. */
function firstLabel({ columns }: Result, text: DashboardText): string {
  return titleOf({ columns: columns.slice(0, 1) }, text);
}

function Meter({
  props,
  result,
  title,
  events,
}: ContentProps<GaugeProps<ReactNode>>): ReactElement {
  const styles = useStyles(chartCss);
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const [theme, setTheme] = useState<ChartTheme>();
  const text = useText();
  const formatterOf = useFormatterOf();

  const reading = readGauge(result, props);
  const { measure, value, min, max, target } = reading;
  const formatValue = formatterOf(measure);
  const formatCompact = formatterOf(compactColumn(measure));
  const labels = {
    value: formatValue(value),
    shortValue: formatCompact(value),
    shortTarget: target === null ? undefined : text.target(formatCompact(target)),
    min: formatCompact(min),
    max: formatCompact(max),
    target: target === null ? undefined : text.target(formatValue(target)),
  };
  const option = size && theme && drawGauge(reading, labels, size, theme);
  return (
    <div ref={styles}>
      {size && <Swatches colors={[props.color ?? []].flat()} onTheme={setTheme} />}
      <div
        ref={ref}
        className="imkit-chart"
        role="meter"
        aria-label={title}
        aria-valuemin={min}
        aria-valuemax={max}
        aria-valuenow={clamp(value ?? min, min, max)}
        aria-valuetext={[labels.value, labels.target ?? []].flat().join(', ')}
      >
        {option && <GaugeCanvas size={size} option={override(option, props.echarts, result)} />}
      </div>
      <RowTooltip
        render={events.tooltip}
        selector="[role=meter]"
        targetOf={() => result.rows[0] && { row: result.rows[0], column: measure }}
      />
    </div>
  );
}

function GaugeCanvas({ size, option }: { size: Size; option: EChartsCoreOption }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useECharts(ref, modules, { size, option });
  return <div ref={ref} className="imkit-canvas" aria-hidden />;
}
