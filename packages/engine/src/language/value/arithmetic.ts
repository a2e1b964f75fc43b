import { numberValue } from './value';

const OPERATE = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
};

/** The four operations of arithmetic. */
export type Operator = keyof typeof OPERATE;

/** Calculates in floats. A null operand gives null, and so does division by zero. */
export function operate(operator: Operator, a: unknown, b: unknown): number | null {
  return a === null || b === null ? null : numberValue(OPERATE[operator](Number(a), Number(b)));
}
