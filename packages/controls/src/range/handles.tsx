import { useRef, type ReactElement } from 'react';

/** The positions of the lower and the upper handle. */
export type Stops = readonly [low: number, high: number];

interface HandlesProps {
  readonly last: number;
  readonly stops: Stops;
  readonly names: readonly [string, string];
  /** The formatted value of each handle, for screen readers. */
  readonly labels: readonly [string, string];
  readonly move: (stops: Stops, dragging: boolean) => void;
}

/** Two native range inputs on one track, so the browser handles keys, touch and screen readers. */
export function Handles({ last, stops, names, labels, move }: HandlesProps): ReactElement {
  const [low, high] = stops;
  /** Defined while a pointer is down. Holds the positions that the drag has reached. */
  const drag = useRef<{ stops?: Stops }>(undefined);

  function change(next: Stops): void {
    if (drag.current) drag.current.stops = next;
    move(next, drag.current !== undefined);
  }

  function release(): void {
    const reached = drag.current?.stops;
    drag.current = undefined;
    if (reached) move(reached, false);
  }

  return (
    // Where the handles overlap, the one on top must be the one that has room to move.
    <div className="imkit-handles" data-top={low > last - high ? 'low' : 'high'}>
      {stops.map((stop, side) => (
        <input
          key={side}
          type="range"
          max={last}
          value={stop}
          aria-label={names[side]}
          aria-valuetext={labels[side]}
          onChange={({ target: { valueAsNumber: to } }) =>
            change(side === 0 ? [Math.min(to, high - 1), high] : [low, Math.max(to, low + 1)])
          }
          onPointerDown={() => (drag.current = {})}
          onPointerUp={release}
          onPointerCancel={release}
          onBlur={() => drag.current?.stops && release()}
        />
      ))}
    </div>
  );
}
