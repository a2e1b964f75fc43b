import { isNumeric, isTime, type Result } from '@imkit/engine';
import { compactColumn } from '@imkit/frame';
import { max } from 'd3-array';
import { maxLabelWidth, shortenLabels } from '../axis/label';
import type { DrawContext, Drawing } from '../chart/drawing';
import { pixelSeries } from '../chart/pixel-series';
import { conversionsOf } from './conversion';
import { markOf, stepsOf, type Step, type StepOrder } from './steps';

const GAP = 12;
/** A smaller share would be written as 0%. */
const LEAST_SHARE = 0.001;
const MAX_BAR_HEIGHT = 72;
const MAX_NECK_HEIGHT = 26;

/**
 * Draws a centred bar for each stage, with its name before it, and its value and share of the first
 * stage after it. The neck between two bars holds the conversion from one to the other.
 */
export function drawFunnel(
  result: Result,
  context: DrawContext,
  { order }: { readonly order?: StepOrder | undefined },
): Drawing {
  const { size, theme, text, labelOf, formatterOf, fixedColorOf, isSelected } = context;
  const steps = stepsOf(result, labelOf, order, false);
  const conversions = conversionsOf(steps, text);
  const [shares, rates] = conversions.map(({ column, values }) =>
    values.map((value) => {
      if (value === null) return '';
      const isTrace = value > 0 && value < LEAST_SHARE;
      return isTrace ? `<${formatterOf(column)(LEAST_SHARE)}` : formatterOf(column)(value);
    }),
  );
  const count = Math.max(1, steps.length);
  // The labels of thin bars are taller than they are, and must not cross the chart's edge.
  const usable = size.height - (size.height / count < theme.fontSize * 2 ? 8 : 0);
  const pitch = usable / count;
  const neck = Math.min(MAX_NECK_HEIGHT, pitch * 0.42);
  const necks = neck * (steps.length - 1);
  const barHeight = Math.min(MAX_BAR_HEIGHT, (usable - necks) / count);
  const top = (size.height - necks - barHeight * steps.length) / 2;
  const fontSize = Math.max(9, Math.min(theme.fontSize, Math.floor(pitch - 1)));
  const font = { ...theme, fontSize };
  const labelStride = Math.ceil((fontSize + 1) / pitch);

  const whole = steps.map(({ measure, amount }) => formatterOf(measure)(amount));
  const values =
    maxLabelWidth(whole, font) <= size.width * 0.25
      ? whole
      : steps.map(({ measure, amount }) => formatterOf(compactColumn(measure))(amount));
  const type = steps[0]?.group?.type ?? 'string';
  const fullNames = steps.map(({ name }) => name);
  const nameWidth = Math.min(
    maxLabelWidth(fullNames, font),
    isNumeric(type) || isTime(type) ? Infinity : size.width * 0.3,
  );
  const names = shortenLabels(fullNames, nameWidth, font);
  const valueEnd = size.width - maxLabelWidth(shares!, font) - GAP / 2;
  const room = Math.max(8, valueEnd - maxLabelWidth(values, font) - nameWidth - 2 * GAP);
  const middle = nameWidth + GAP + room / 2;

  const largest = max(steps, ({ amount }) => amount) ?? 0;
  const halfOf = ({ amount }: Step): number =>
    amount > 0 ? Math.max(1, ((amount / largest) * room) / 2) : 0;
  const xOf = (x: number): number => (theme.isRightToLeft ? size.width - x : x);
  const [start, end] = theme.isRightToLeft ? ['right', 'left'] : ['left', 'right'];
  const write = (content: string | undefined, x: number, y: number, style: object): object => ({
    type: 'text',
    z2: 2,
    style: {
      text: content,
      x: xOf(x),
      y,
      fill: theme.text,
      fontSize,
      fontFamily: theme.fontFamily,
      verticalAlign: 'middle',
      ...style,
    },
  });

  const topOf = (i: number): number => top + i * (barHeight + neck);
  const shapes = steps.map((step, i) => {
    const [x, y, half] = [xOf(middle), topOf(i), halfOf(step)];
    const fill =
      (step.group ? fixedColorOf?.(step.group, step.row) : fixedColorOf?.(step.measure)) ??
      theme.palette[0];
    const isOutlined = step.group && isSelected?.(step.row);
    const opacity = step.group && isSelected && !isOutlined ? 0.3 : 1;
    const children: object[] = [
      {
        type: 'rect',
        z2: 1,
        shape: { x: x - half, y: y + 1, width: 2 * half, height: Math.max(1, barHeight - 2), r: 3 },
        style: { fill, opacity, ...(isOutlined && { stroke: theme.text, lineWidth: 1.5 }) },
      },
    ];
    if (i > 0) {
      const above = halfOf(steps[i - 1]!);
      const points = [
        [x - above, y - neck],
        [x + above, y - neck],
        [x + half, y],
        [x - half, y],
      ];
      children.push({ type: 'polygon', shape: { points }, style: { fill, opacity: 0.12 } });
      if (rates![i] && neck >= fontSize + 1)
        children.push(
          write(rates![i], middle, y - neck / 2, { align: 'center', fill: theme.muted }),
        );
    }
    if (i % labelStride === 0) {
      const centre = y + barHeight / 2;
      children.push(
        write(names[i], 0, centre, { align: start, fontWeight: isOutlined ? 600 : 400 }),
        write(values[i], valueEnd, centre, { align: end, fontWeight: 600 }),
        write(shares![i], size.width, centre, { align: end, fill: theme.muted }),
      );
    }
    return children;
  });
  return {
    option: { animation: false, series: [pixelSeries(shapes)] },
    marks: steps.map((step, i) => {
      const y = Math.max(0, topOf(i) - neck / 2);
      const height = Math.min(size.height, topOf(i + 1) - neck / 2) - y;
      return {
        ...markOf(step, i, conversions, formatterOf),
        box: { x: 0, y, width: size.width, height },
      };
    }),
  };
}
