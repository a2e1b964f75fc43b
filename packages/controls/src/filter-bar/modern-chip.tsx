import { Icon, useText } from '@imkit/frame';
import { isNamed } from '@imkit/manager';
import type { ReactElement } from 'react';
import { Popover } from '../popover/popover';
import type { ModernSkin } from '../skin/skin';
import { SkinIcon } from '../skin/skin-icon';
import { toStyle } from '../skin/skin-style';
import type { Chip } from './chip';
import { ValueList, ValueSummary } from './value-list';

interface ModernChipProps {
  readonly chip: Chip;
  readonly skin: ModernSkin;
  /** The chip's position in the bar, which selects its palette colour. */
  readonly index: number;
}

/** A filter as a coloured card that opens a panel with its values and its switches. */
export function ModernChip({ chip, skin, index }: ModernChipProps): ReactElement {
  const { filter, filterValues, disabledItems } = skin;
  const text = useText();
  const isLocked = disabledItems?.filters?.some((name) => isNamed(chip.filter, name));
  const locked = isLocked ? disabledItems : undefined;
  const color = filter?.palette?.[index % filter.palette.length];
  const buttonContent = (
    <>
      <span
        className="imkit-label imkit-clip"
        style={toStyle(filter?.labelStyle, locked?.labelStyle)}
      >
        {chip.label} <em>{chip.operation}</em>
      </span>{' '}
      <span className="imkit-value" style={toStyle(filter?.valueStyle, locked?.valueStyle)}>
        <ValueSummary chip={chip} />
      </span>
    </>
  );
  return (
    <li
      className="imkit-card"
      style={toStyle(color && `--fill: ${color}`, filter?.style, locked?.style)}
      data-disabled={chip.filter.disabled}
      data-excludes={chip.excludes}
    >
      {locked ? (
        <>
          <span className="imkit-face">{buttonContent}</span>
          <span className="imkit-corner">
            <Icon name="lock" />
          </span>
        </>
      ) : (
        <>
          <Popover
            className="imkit-face"
            label={chip.sentence}
            buttonContent={buttonContent}
            panelStyle={toStyle(filterValues?.container?.style)}
          >
            <ValueList chip={chip} item={filterValues?.valueItem} />
            <PanelActions chip={chip} skin={skin} />
          </Popover>
          <button
            type="button"
            className="imkit-corner"
            aria-label={text.removeFilter(chip.label)}
            onClick={chip.remove}
          >
            <Icon name="close" />
          </button>
        </>
      )}
    </li>
  );
}

function PanelActions({ chip, skin }: Omit<ModernChipProps, 'index'>): ReactElement {
  const text = useText();
  const { button } = skin.filterValues ?? {};
  return (
    <div className="imkit-actions">
      <label>
        <input type="checkbox" checked={!chip.filter.disabled} onChange={chip.toggle} />
        {text.enabled}
      </label>
      {chip.flip && (
        <label>
          <input type="checkbox" checked={chip.excludes} onChange={chip.flip} />
          {text.exclude}
        </label>
      )}
      <button
        type="button"
        className="imkit-button"
        style={toStyle(button?.style)}
        onClick={chip.remove}
      >
        <SkinIcon icon={button?.icon} fallback="trash" />
        {text.remove}
      </button>
    </div>
  );
}
