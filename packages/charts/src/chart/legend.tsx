import { counted, useFormatterOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { widestOf } from '../axis/label';
import type { ChartTheme } from '../theme/read-theme';
import type { LegendEntry } from './drawing';

interface LegendProps {
  readonly entries: readonly LegendEntry[];
  readonly width: number;
  readonly theme: ChartTheme;
}

/** A name may be cut to this width before others are left out for it. */
const SHORTEST = 90;
/** The room of a swatch and of the gap after its name. */
const AROUND = 26;

/** Names the colours in one line, as many as fit, and counts the rest. */
export function Legend({ entries, width, theme }: LegendProps): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  let count = 0;
  for (let used = 0; count < entries.length; count++) {
    used += Math.min(SHORTEST, widestOf([entries[count]!.name], theme)) + AROUND;
    if (count > 0 && used > width - (count < entries.length - 1 ? AROUND : 0)) break;
  }
  const rest = entries.slice(count, count + 50).map(({ name }) => name);
  return (
    <ul className="imkit-legend">
      {entries.slice(0, count).map(({ name, color, shape }, i) => (
        <li
          key={i}
          className="imkit-clip"
          title={name}
          data-long={widestOf([name], theme) > SHORTEST}
        >
          <i data-shape={shape} style={{ background: color }} />
          {shape === 'dashed' && <i data-shape={shape} style={{ background: color }} />}
          {name}
        </li>
      ))}
      {rest.length > 0 && (
        <li title={rest.join(', ')}>
          {text.moreValues(...counted(entries.length - count, formatterOf))}
        </li>
      )}
    </ul>
  );
}
