import { sum, VisualFrame, type VisualFrameProps } from 'imkit';
import { Bar, BarChart, CartesianGrid, Rectangle, XAxis, YAxis } from 'recharts';

const measures = { revenue: sum('amount').label('Revenue') };

export function Revenue(props: Partial<VisualFrameProps>) {
  return (
    <VisualFrame id="revenue" source="sales" groupBy="country" measures={measures} {...props}>
      {({ rows, width, height, theme, labelOf, format, colorOf, markProps }) => (
        <BarChart data={rows} width={width} height={height} accessibilityLayer={false}>
          <CartesianGrid stroke={theme.border} vertical={false} />
          <XAxis dataKey={labelOf} stroke={theme.muted} />
          <YAxis
            stroke={theme.muted}
            tickFormatter={(value) => format('revenue', value, { notation: 'compact' })}
          />
          <Bar
            dataKey="revenue"
            isAnimationActive={false}
            shape={({ x, y, width, height, payload }) => (
              <Rectangle
                {...{ x, y, width, height }}
                fill={colorOf(payload)}
                {...markProps(payload)}
              />
            )}
          />
        </BarChart>
      )}
    </VisualFrame>
  );
}
