import { classNames, ErrorBoundary, Icon, useStyles, useText } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import type { CSSProperties, ReactElement } from 'react';
import { toSkin, type ClassicSkin, type ModernSkin, type Skin } from '../skin/skin';
import { SkinIcon } from '../skin/skin-icon';
import { toStyle } from '../skin/skin-style';
import { Announcer } from './announcer';
import { useChips } from './chip';
import { ClassicChip } from './classic-chip';
import { filterBarCss } from './filter-bar.css';
import { HistoryButtons } from './history-buttons';
import { ModernChip } from './modern-chip';
import { Notifications } from './notifications';
import { useFocusRecovery } from './use-focus-recovery';

/** The props of `FilterBar`. */
export interface FilterBarProps {
  /**
   * The look of the bar: `'classic'` (the default), `'modern'`, or an object that customizes
   * either, such as `{ type: 'modern', trash: { show: false } }`.
   */
  readonly skin?: Skin | undefined;
  /** Whether to show undo and redo buttons. The default is false. */
  readonly history?: boolean | undefined;
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
}

/**
 * Shows the dashboard's filters. Users can disable or remove a filter, remove one of its values, or
 * switch it between including and excluding.
 */
export function FilterBar(props: FilterBarProps): ReactElement {
  return (
    <ErrorBoundary fallback={({ message }) => <p role="alert">{message}</p>}>
      <Bar {...props} />
    </ErrorBoundary>
  );
}

function Bar({ skin: input = 'classic', history, className, style }: FilterBarProps): ReactElement {
  const skin = toSkin(input);
  const classic = skin.type === 'classic' ? skin : undefined;
  const emptyItem = skin.type === 'modern' ? skin.emptyItem : undefined;
  const text = useText();
  const chips = useChips();
  const styles = useStyles(filterBarCss);
  const focusHandlers = useFocusRecovery();
  return (
    <div
      ref={styles}
      className={classNames('imkit imkit-bar', className)}
      style={toStyle(classic?.imContainer?.style, style)}
      role="group"
      tabIndex={-1}
      aria-label={text.filters}
      data-skin={skin.type}
      {...focusHandlers}
    >
      {chips.length === 0 ? (
        <p className="imkit-empty" style={toStyle(emptyItem?.style)}>
          <Icon name="filter" />
          {emptyItem?.text ?? text.noFilters}
        </p>
      ) : (
        <>
          <ul className="imkit-chips" style={toStyle(classic?.filters?.containerStyle)}>
            {chips.map((chip, index) =>
              skin.type === 'classic' ? (
                <ClassicChip key={chip.filter.id} chip={chip} skin={skin} />
              ) : (
                <ModernChip key={chip.filter.id} chip={chip} skin={skin} index={index} />
              ),
            )}
          </ul>
          <RemoveAllButton skin={skin} />
        </>
      )}
      {history && <HistoryButtons />}
      <Notifications />
      <Announcer chips={chips} />
    </div>
  );
}

function RemoveAllButton({
  skin,
}: {
  readonly skin: ClassicSkin | ModernSkin;
}): ReactElement | null {
  const manager = useInteractionManager();
  const { removeAll } = useText();
  if (skin.type === 'modern' && skin.trash?.show === false) return null;
  return (
    <button
      type="button"
      className="imkit-button"
      style={toStyle(skin.type === 'classic' ? skin.trash?.containerStyle : skin.trash?.style)}
      aria-label={removeAll}
      title={removeAll}
      onClick={() => void manager.deleteAllFilters()}
    >
      {skin.type === 'classic' ? removeAll : <SkinIcon icon={skin.trash?.icon} fallback="trash" />}
    </button>
  );
}
