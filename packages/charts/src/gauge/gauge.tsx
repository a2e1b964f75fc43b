import type { Result } from '@imkit/engine';
import {
  Frame,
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
import { useRef, useState, type ReactElement } from 'react';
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

/** What `Gauge` takes. */
export interface GaugeProps extends Omit<ChartProps, 'groupBy' | 'pivotBy' | 'rollup'>, Dial {}

const modules = [GaugeChart, GraphicComponent];
const COMPACT = { notation: 'compact', maximumSignificantDigits: 3 } as const;

/** One measure on a dial. It follows the filters, and has nothing to select. */
export function Gauge(props: GaugeProps): ReactElement {
  return <Frame props={props} content={Meter} name={firstLabel} />;
}

/** The other measures only place the dial's marks, so the title leaves them out. */
function firstLabel({ columns }: Result, text: DashboardText): string {
  return titleOf({ columns: columns.slice(0, 1) }, text);
}

function Meter({ props, result, title }: ContentProps<GaugeProps>): ReactElement {
  const styles = useStyles(chartCss);
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const [theme, setTheme] = useState<ChartTheme>();
  const text = useText();
  const formatterOf = useFormatterOf();

  const reading = readGauge(result, props);
  const { measure, value, min, max, target } = reading;
  const write = formatterOf(measure);
  const brief = formatterOf({ ...measure, format: { ...measure.format, ...COMPACT } });
  const words = {
    value: write(value),
    min: brief(min),
    max: brief(max),
    target: target === null ? undefined : text.target(write(target)),
  };
  const option = size && theme && drawGauge(reading, words, size, theme);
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
        aria-valuetext={[words.value, words.target ?? []].flat().join(', ')}
      >
        {option && <Face size={size} option={override(option, props.echarts, result)} />}
      </div>
    </div>
  );
}

function Face({ size, option }: { size: Size; option: EChartsCoreOption }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useECharts(ref, modules, { size, option });
  return <div ref={ref} className="imkit-canvas" aria-hidden />;
}
