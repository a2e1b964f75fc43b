import { countArgs, isRightToLeft, useFormatterOf, useStyles, useText } from '@imkit/frame';
import { useIsomorphicLayoutEffect } from '@imkit/hooks';
import { useId, useRef, useState } from 'react';
import type { KeyboardEvent, MouseEvent, ReactElement } from 'react';
import { clamp } from '../axis/bucket-scale';
import type { LegendEntry } from '../chart/drawing';
import type { Size } from '../mark/mark';
import { KEY_STEPS } from '../mark/use-keyboard';
import { idsOf, isolate, toggle, type HiddenIds } from './hidden-series';
import { legendCss } from './legend.css';
import { SeriesSwatch } from './series-swatch';

interface LegendProps {
  readonly entries: readonly LegendEntry[];
  readonly hidden: HiddenIds;
  readonly onHiddenChange: (hidden: HiddenIds) => void;
  /** The size of the plot, which changes with the room that the legend has. */
  readonly plotSize: Size;
  /** Called when the legend's height may have changed, before the browser paints. */
  readonly onLayout: () => void;
}

/** Names every series in full, on as many lines as it takes. Each name hides or shows its series. */
export function Legend(props: LegendProps): ReactElement {
  const { entries, hidden, onHiddenChange, plotSize, onLayout } = props;
  const styles = useStyles(legendCss);
  const text = useText();
  const formatterOf = useFormatterOf();
  const keysId = useId();
  const list = useRef<HTMLUListElement>(null);
  const [scrolls, setScrolls] = useState(false);
  const [focusedId, setFocusedId] = useState<string>();
  const ids = idsOf(entries);
  const hiddenCount = ids.filter((id) => hidden.has(id)).length;
  // The entry that was last used is the legend's one tab stop.
  const current = entries.find(({ id }) => id !== undefined && id === focusedId);
  const currentId = current?.id ?? ids[0] ?? '';

  const names = entries.map(({ name }) => name).join();
  useIsomorphicLayoutEffect(() => {
    setScrolls(fitHeight(list.current!));
    onLayout();
  }, [names, hiddenCount, scrolls, plotSize, onLayout]);

  const focus = (index: number): void =>
    list.current?.querySelectorAll('button')[clamp(index, 0, ids.length - 1)]?.focus();
  /** Applies a button that then unmounts, and so must hand the focus on. */
  const applyAndFocus = (next: HiddenIds): void => {
    onHiddenChange(next);
    focus(ids.indexOf(currentId));
  };
  const beforeClick = useRef(hidden);
  const onClick = (id: string, event: MouseEvent): void => {
    // A double click replaces what its first click did.
    const isDouble = event.detail === 2;
    if (!isDouble) beforeClick.current = hidden;
    const isAlone = isDouble || event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;
    setFocusedId(id);
    onHiddenChange((isAlone ? isolate : toggle)(beforeClick.current, id, ids));
  };
  const onKeyDown = (id: string, event: KeyboardEvent): void => {
    const { key, shiftKey, currentTarget } = event;
    const step = KEY_STEPS[key];
    const isReversed = /Left|Right/.test(key) && isRightToLeft(currentTarget);
    if (step !== undefined) focus(ids.indexOf(id) + (isReversed ? -step : step));
    else if (key === 'Enter' && shiftKey) onHiddenChange(isolate(hidden, id, ids));
    else if (key === 'Escape' && hiddenCount > 0) onHiddenChange(new Set());
    else return;
    event.preventDefault();
  };

  return (
    <div ref={styles} className="imkit-legend-area" role="group" aria-label={text.legend}>
      <ul ref={list} className="imkit-legend">
        {entries.map(({ id, name, color, shape }) => (
          <li key={id ?? name}>
            {id === undefined ? (
              <span>
                {color !== 'none' && <SeriesSwatch {...{ color, shape }} />}
                <bdi>{name}</bdi>
              </span>
            ) : (
              <button
                type="button"
                title={text.legendHint}
                tabIndex={id === currentId ? 0 : -1}
                aria-pressed={!hidden.has(id)}
                aria-describedby={keysId}
                onFocus={() => setFocusedId(id)}
                onClick={(event) => onClick(id, event)}
                onKeyDown={(event) => onKeyDown(id, event)}
              >
                <SeriesSwatch {...{ color, shape }} />
                <bdi>{name}</bdi>
              </button>
            )}
          </li>
        ))}
      </ul>
      {(scrolls || hiddenCount > 0) && (
        <p className="imkit-legend-status">
          {hiddenCount > 0 && (
            <>
              <b role="status">{text.hiddenSeries(...countArgs(hiddenCount, formatterOf))}</b>
              <button type="button" onClick={() => applyAndFocus(new Set())}>
                {text.showAllSeries}
              </button>
              {current && hiddenCount < ids.length - 1 && (
                <button
                  type="button"
                  className="imkit-clip"
                  onClick={() => applyAndFocus(isolate(hidden, currentId, ids))}
                >
                  {text.showOnly(current.name)}
                </button>
              )}
            </>
          )}
          {scrolls && <span>{text.scrollForAll(...countArgs(ids.length, formatterOf))}</span>}
        </p>
      )}
      <span id={keysId} hidden>
        {text.legendKeys}
      </span>
    </div>
  );
}

/** Marks a legend that overflows its greatest height, and returns whether it does. */
function fitHeight(list: HTMLElement): boolean {
  const { parentElement: area, scrollTop } = list;
  area!.removeAttribute('data-scrolls');
  const scrolls = area!.toggleAttribute('data-scrolls', list.scrollHeight > list.clientHeight + 1);
  if (scrolls) list.scrollTop = scrollTop;
  return scrolls;
}
