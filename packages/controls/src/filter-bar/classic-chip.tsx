import { Icon, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { Popover } from '../popover/popover';
import type { ClassicSkin } from '../skin/skin';
import { toStyle } from '../skin/skin-style';
import type { Chip } from './chip';
import { ValueList, ValueSummary } from './value-list';

interface ClassicChipProps {
  readonly chip: Chip;
  readonly skin: ClassicSkin;
}

/** A filter as a row of buttons that toggle it, remove it, flip it and list its values. */
export function ClassicChip({ chip, skin: { filters } }: ClassicChipProps): ReactElement {
  const { label, operation, excludes, flip } = chip;
  const { disabled } = chip.filter;
  const text = useText();
  const operationProps = { className: 'imkit-operation', style: toStyle(filters?.filterOperation) };
  return (
    <li className="imkit-chip" data-disabled={disabled} data-excludes={excludes}>
      <button
        type="button"
        role="switch"
        className="imkit-toggle"
        style={toStyle(filters?.filterToggle)}
        aria-checked={!disabled}
        aria-label={text.toggleFilter(label)}
        title={text.toggleFilter(label)}
        onClick={chip.toggle}
      >
        <i>{!disabled && <Icon name="check" />}</i>
      </button>
      <button
        type="button"
        className="imkit-name"
        style={toStyle(filters?.filterName)}
        aria-label={text.removeFilter(label)}
        title={text.removeFilter(label)}
        onClick={chip.remove}
      >
        <span className="imkit-clip">{label}</span>
        <Icon name="close" />
      </button>
      {flip ? (
        <button
          type="button"
          {...operationProps}
          aria-label={text.flipFilter(label, operation)}
          title={text.flipFilter(label, operation)}
          onClick={flip}
        >
          {operation}
        </button>
      ) : (
        <span {...operationProps}>{operation}</span>
      )}
      <Popover
        className="imkit-summary"
        style={toStyle(filters?.filterValues)}
        label={chip.sentence}
        buttonContent={<ValueSummary chip={chip} />}
      >
        <ValueList chip={chip} />
      </Popover>
    </li>
  );
}
