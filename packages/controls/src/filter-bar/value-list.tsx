import { countArgs, useFormatterOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { StyledIcon } from '../skin/skin';
import { SkinIcon } from '../skin/skin-icon';
import { toStyle } from '../skin/skin-style';
import type { Chip } from './chip';

interface ValuesProps {
  readonly chip: Chip;
  readonly item?: StyledIcon | undefined;
}

const MAX_SUMMARY_VALUES = 3;

/** A filter's first values with the number of the others. Text is cut, but numbers and times wrap. */
export function ValueSummary({ chip: { values, filter } }: ValuesProps): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  return (
    <>
      <span className="imkit-clip" data-whole={filter.type !== 'string' || undefined}>
        {values.slice(0, MAX_SUMMARY_VALUES).join(', ')}
      </span>
      {/* Drawn by CSS rather than as text, because the button's accessible name already lists the values. */}
      {values.length > MAX_SUMMARY_VALUES && (
        <small
          data-sign={text.moreValues(...countArgs(values.length - MAX_SUMMARY_VALUES, formatterOf))}
        />
      )}
    </>
  );
}

/** All of a filter's values, each with a button that removes it. */
export function ValueList({ chip, item }: ValuesProps): ReactElement {
  const text = useText();
  const style = toStyle(item?.style);
  return (
    <ul className="imkit-values">
      {chip.values.map((value, index) => (
        // Keyed by index, because two values can have the same text.
        <li key={index} style={style}>
          <span>{value}</span>
          <button
            type="button"
            className="imkit-button"
            aria-label={text.removeValue(value)}
            onClick={() => chip.removeValue(index)}
          >
            <SkinIcon icon={item?.icon} fallback="close" />
          </button>
        </li>
      ))}
    </ul>
  );
}
