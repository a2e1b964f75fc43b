import { counted, useFormatterOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { StyledIcon } from '../skin/skin';
import { SkinIcon } from '../skin/skin-icon';
import { toStyle } from '../skin/skin-style';
import type { Chip } from './chip';

interface ValuesProps {
  readonly chip: Chip;
  readonly item?: StyledIcon | undefined;
}

const SHOWN = 3;

/** A filter's first values on one line, with the number of the others. */
export function ValueSummary({ chip: { values } }: ValuesProps): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  return (
    <>
      <span className="imkit-clip">{values.slice(0, SHOWN).join(', ')}</span>
      {/* A sign and not a word: the button's name lists the values that it stands for. */}
      {values.length > SHOWN && (
        <small data-sign={text.moreValues(...counted(values.length - SHOWN, formatterOf))} />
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
        // Two values can read the same, and then only their places tell them apart.
        <li key={index} style={style}>
          <span>{value}</span>
          <button
            type="button"
            className="imkit-button"
            aria-label={text.removeValue(value)}
            onClick={() => chip.removeValue(index)}
          >
            <SkinIcon icon={item?.icon} otherwise="close" />
          </button>
        </li>
      ))}
    </ul>
  );
}
