import type { ResultColumn, Value } from '@imkit/engine';
import { Icon, useFormatterOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { Amount } from './amount';
import { changeOf } from './change';

interface ComparisonProps {
  readonly column: ResultColumn;
  readonly now: Value;
  readonly before: Value;
  readonly lowerIsBetter: boolean;
}

/**
 * Shows the change from the baseline. An arrow and a sign give its direction without relying on
 * colour.
 */
export function Comparison({ column, now, before, lowerIsBetter }: ComparisonProps): ReactElement {
  const text = useText();
  const formatterOf = useFormatterOf();
  if (now === null || before === null || Number.isNaN(Number(now))) {
    return <p className="imkit-change">{text.noComparison}</p>;
  }
  const { kind, amount } = changeOf(Number(now), Number(before), column.format);
  const format: Intl.NumberFormatOptions | undefined = {
    points: { maximumFractionDigits: 1 },
    relative: { style: 'percent', maximumFractionDigits: 1 } as const,
    absolute: column.format,
  }[kind];
  const signed = formatterOf({ type: 'number', format: { ...format, signDisplay: 'exceptZero' } })(
    amount,
  );
  const tone = amount < 0 === lowerIsBetter ? 'good' : 'bad';
  return (
    <p className="imkit-change">
      <b data-tone={amount === 0 ? undefined : tone} data-rises={amount > 0}>
        {amount !== 0 && <Icon name="arrow" />}
        {kind === 'points' ? text.points(signed) : signed}
      </b>{' '}
      <Amount column={column} value={before} phrase={text.versus} />
    </p>
  );
}
