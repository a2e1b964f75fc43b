import type { NodeOf } from '../../language/measure/node';
import { operate } from '../../language/value/arithmetic';
import { isNumeric, numberValue } from '../../language/value/value';
import { typeOfValue } from '../../scan/columns/read-cell';
import { callInCell, toScanValue } from './call-function';
import { everywhere, planNumber, planSummable, type Context, type Planned } from './planned';
import { describeCell, readPublic } from './user-function';
import { broadcast } from './vector';

// A change is measured against the size of what it changed from, so that -100 to -50 is a rise.
const COMPARE: Record<NodeOf<'compared'>['method'], (value: number, other: number) => number> = {
  absolute: (value, other) => value - other,
  relative: (value, other) => (value - other) / Math.abs(other),
  percent: (value, other) => ((value - other) * 100) / Math.abs(other),
  ratio: (value, other) => value / other,
};

/** Plans a value that is the same in every cell. */
export function planConstant({ value }: NodeOf<'constant'>): Planned {
  const type = typeOfValue(value);
  return { ...everywhere(value, type), inScan: type && { kind: 'constant', type, value } };
}

/** Plans arithmetic on two measures. */
export function planArithmetic(node: NodeOf<'arithmetic'>, context: Context): Planned {
  const { operator } = node;
  const [left, right] = [node.left, node.right].map((part) => planSummable(part, context)) as [
    Planned,
    Planned,
  ];
  if (![left, right].every(({ type }) => type && isNumeric(type))) {
    return {
      type: [left, right].some(({ type }) => type === 'vector') ? 'vector' : undefined,
      read: (cells) => {
        const [ones, others] = [left, right].map((part) => readPublic(part, cells));
        return ones!.map((one, cell) => {
          const place = (): string => describeCell(cells, cell, context.scope);
          return callInCell(context.owner, broadcast, [operator, one, others![cell]], place);
        });
      },
    };
  }
  return {
    type: 'number',
    inScan: left.inScan &&
      right.inScan && {
        kind: 'arithmetic',
        type: 'number',
        operator,
        left: left.inScan,
        right: right.inScan,
      },
    read: pairwise(left, right, (a, b) => operate(operator, a, b)),
  };
}

/** Plans a measure set against another. */
export function planCompared(node: NodeOf<'compared'>, context: Context): Planned {
  // The other side goes first, so that an error tells of the offset that the user wrote.
  const other = planNumber(node.against, context);
  const value = planNumber(node.of, context);
  const compare = COMPARE[node.method];
  return {
    type: 'number',
    format: node.method === 'absolute' ? value.format : undefined,
    read: pairwise(value, other, (a, b) =>
      a === null || b === null ? null : numberValue(compare(Number(a), Number(b))),
    ),
  };
}

function pairwise(
  left: Planned,
  right: Planned,
  apply: (a: unknown, b: unknown) => unknown,
): Planned['read'] {
  return (cells) => {
    const others = right.read(cells);
    return left.read(cells).map((value, cell) => apply(value, others[cell]));
  };
}

/** Plans a user's function of measures. It is not called where none of them has a value. */
export function planMapped({ of, map, type }: NodeOf<'mapped'>, context: Context): Planned {
  const { owner, scope } = context;
  const inputs = of.map((node) => context.plan(node));
  return {
    type,
    read(cells) {
      const columns = inputs.map((input) => readPublic(input, cells));
      return Array.from({ length: cells.count }, (_, cell) => {
        const values = columns.map((column) => column[cell]);
        if (values.every((value) => value === null)) return null;
        const returned = callInCell(owner, map, values, () => describeCell(cells, cell, scope));
        return type ? toScanValue(returned, type, owner) : returned;
      });
    },
  };
}
