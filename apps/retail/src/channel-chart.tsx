import { VisualFrame, type TypedWhere } from 'imkit/typed';
import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Rectangle, XAxis, YAxis } from 'recharts';
import { revenue } from './model';

/** Revenue by channel. Recharts draws it, and it filters the page like any other visual. */
export function ChannelChart({
  filters,
}: {
  filters: readonly TypedWhere<'orders'>[];
}): ReactElement {
  return (
    <VisualFrame
      id="channels"
      title="Channels"
      description="Revenue by where the order was placed"
      source="orders"
      groupBy="channel"
      measures={{ revenue }}
      filters={filters}
      orderBy={[{ field: 'revenue', desc: true }]}
    >
      {({ rows, width, height, theme, labelOf, format, markProps }) => {
        const tick = { fill: theme.muted, fontSize: theme.fontSize };
        const axis = { tick, axisLine: false, tickLine: false };
        return (
          <BarChart
            data={rows}
            width={width}
            height={height}
            margin={{ top: 16 }}
            accessibilityLayer={false}
          >
            <CartesianGrid stroke={theme.border} vertical={false} />
            <XAxis {...axis} dataKey={labelOf} />
            <YAxis
              {...axis}
              width={52}
              tickFormatter={(value: number) => format('revenue', value, { notation: 'compact' })}
            />
            <Bar
              dataKey="revenue"
              maxBarSize={48}
              isAnimationActive={false}
              shape={({ x, y, width, height, index }) => (
                <Rectangle
                  {...{ x, y, width, height }}
                  radius={[6, 6, 0, 0]}
                  fill={theme.palette[0]!}
                  {...markProps(rows[index]!)}
                />
              )}
            />
          </BarChart>
        );
      }}
    </VisualFrame>
  );
}
