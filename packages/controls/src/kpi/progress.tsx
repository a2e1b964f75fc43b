import type { ResultColumn } from '@imkit/engine';
import { useFormatterOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { Amount } from './amount';
import { changeOf } from './change';

interface ProgressProps {
  readonly column: ResultColumn;
  readonly now: number | null;
  readonly target: number;
  readonly lowerIsBetter: boolean;
}

/**
 * Shows a value against its target: as a share with a bar, or as the difference where a share would
 * mislead, which is for percentages and for numbers below zero.
 */
export function Progress({ column, now, target, lowerIsBetter }: ProgressProps): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  const label = <Amount column={column} value={target} phrase={text.target} />;
  if (now === null) return <p className="imkit-target">{label}</p>;
  const write = (amount: number, format: Intl.NumberFormatOptions | undefined): string =>
    formatterOf({ type: 'number', format })(amount);
  const { kind, amount } = changeOf(now, target, column.format);
  const hasBar = target > 0 && now >= 0;
  const signed = { signDisplay: 'exceptZero' } as const;
  // Rounding away from the target keeps 99.96% from reading as met.
  const share = (now < target ? Math.floor : Math.ceil)(+((now / target) * 1000).toFixed(6)) / 1000;
  const reached =
    kind === 'points'
      ? text.points(write(amount, { ...signed, maximumFractionDigits: 1 }))
      : hasBar
        ? write(share, { style: 'percent', maximumFractionDigits: 1 })
        : write(now - target, { ...column.format, ...signed });
  const isMet = lowerIsBetter ? now <= target : now >= target;
  const tone = isMet ? 'good' : lowerIsBetter ? 'bad' : undefined;
  const along = (value: number): string => `${(100 * value) / Math.max(now, target)}%`;
  return (
    <p className="imkit-target" data-tone={tone}>
      {hasBar && (
        <span className="imkit-target-bar" aria-hidden>
          <i style={{ width: along(now) }} />
          <i style={{ insetInlineStart: along(target) }} />
        </span>
      )}
      <b>{reached}</b> {label}
    </p>
  );
}
