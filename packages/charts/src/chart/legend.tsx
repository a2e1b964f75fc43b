import { countArgs, useFormatterOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { maxLabelWidth } from '../axis/label';
import type { ChartTheme } from '../theme/read-theme';
import type { LegendEntry } from './drawing';

interface LegendProps {
  readonly entries: readonly LegendEntry[];
  readonly width: number;
  readonly theme: ChartTheme;
}

/** A name may be truncated to this width before later entries are dropped to make room. */
const MIN_NAME_WIDTH = 90;
/** The width of a swatch plus the gap after its name. */
const ENTRY_PADDING = 26;

/** A one-line legend. It shows as many entries as fit, and a count of the rest. */
export function Legend({ entries, width, theme }: LegendProps): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  let count = 0;
  for (let used = 0; count < entries.length; count++) {
    used += Math.min(MIN_NAME_WIDTH, maxLabelWidth([entries[count]!.name], theme)) + ENTRY_PADDING;
    if (count > 0 && used > width - (count < entries.length - 1 ? ENTRY_PADDING : 0)) break;
  }
  const rest = entries.slice(count, count + 50).map(({ name }) => name);
  return (
    <ul className="imkit-legend">
      {entries.slice(0, count).map(({ name, color, shape }, i) => (
        <li
          key={i}
          className="imkit-clip"
          title={name}
          data-long={maxLabelWidth([name], theme) > MIN_NAME_WIDTH}
        >
          <i data-shape={shape} style={{ background: color }} />
          {shape === 'dashed' && <i data-shape={shape} style={{ background: color }} />}
          <bdi>{name}</bdi>
        </li>
      ))}
      {rest.length > 0 && (
        <li title={rest.join(', ')}>
          {text.moreValues(...countArgs(entries.length - count, formatterOf))}
        </li>
      )}
    </ul>
  );
}
