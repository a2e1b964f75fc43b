import { readFileSync } from 'node:fs';
import type ts from 'typescript';
import { expect, test } from 'vitest';
import { CORRECT, MISTAKES, REGISTER, SUGGESTIONS } from './programs';
import { openProject } from './project';

const entry = readFileSync(new URL('../../../entries/typed.ts', import.meta.url), 'utf8');
const twins = [...entry.matchAll(/^export declare const (\w+)/gm)].map(([, name]) => name);

const IMPORTS = `import * as plain from 'imkit'; import { httpProvider, ${twins.join()} } from 'imkit/typed'; import type { BarsProps, FieldName, NumericField, TypedProps, TypedWhere } from 'imkit/typed';`;

/** A module with one statement on each line after the first. */
const moduleOf = (statements: string[]): string => [IMPORTS, ...statements].join(';\n');

const withCursors = moduleOf(SUGGESTIONS.map(([code]) => code));
const cursors = [...withCursors.matchAll(/\|/g)].map(({ index }, before) => index - before);

const project = openProject({
  'register.ts': REGISTER,
  'correct.tsx': moduleOf(CORRECT),
  'mistakes.tsx': moduleOf(MISTAKES.map(([code]) => code)),
  'suggestions.tsx': withCursors.replaceAll('|', ''),
  'untyped.tsx': `import { Bars, sum } from 'imkit';
    <Bars id="a" source="slaes" groupBy="ctiy" measures={{ a: sum('amuont') }} />;`,
  'methods.ts': `import type { FilterBuilder, TypedFilterBuilder, TypedMeasure } from 'imkit/typed';
    type Forgetful<T> = { [K in keyof T]-?: T[K] extends (...given: never) => infer R ? R extends { grandTotal: unknown; reads?: never } ? K : never : never }[keyof T];
    type Typed = TypedMeasure<number, 'city'>;
    declare const untyped: Forgetful<Typed> | Forgetful<ReturnType<Typed['per']>> | Exclude<keyof FilterBuilder, keyof TypedFilterBuilder<'city'>>;
    untyped satisfies never;`,
});

const mistakes = project.errors('mistakes.tsx');

test('right names compile', () => {
  expect([...project.errors('register.ts'), ...project.errors('correct.tsx')]).toEqual([]);
});

test('imports from imkit take any name, whatever is registered', () => {
  expect(project.errors('untyped.tsx')).toEqual([]);
});

test.each(MISTAKES.map(([code, message], index) => ({ code, message, line: index + 1 })))(
  'refuses $code',
  ({ message, line }) => {
    const errors = mistakes.filter((error) => error.line === line);
    expect(errors.map((error) => error.message)).toEqual([expect.stringContaining(message)]);
  },
);

test.each(SUGGESTIONS.map((each, index) => [...each, cursors[index]!] as const))(
  'completes %s',
  (_code, offered, withheld, cursor) => {
    const names = project.suggestions('suggestions.tsx', cursor);
    expect(names).toEqual(expect.arrayContaining(offered));
    expect(withheld.filter((name) => names!.includes(name))).toEqual([]);
  },
);

test('every visual, and every builder of a measure or an expression, has a typed twin', () => {
  const checker = project.program.getTypeChecker();
  const takesNames = (signature: ts.Signature): boolean => {
    const result = signature.getReturnType().getSymbol()?.name ?? '';
    if (['Measure', 'Windowed', 'Combination', 'FieldExpression'].includes(result)) return true;
    const props = signature.parameters[0] && checker.getTypeOfSymbol(signature.parameters[0]);
    const forms = props?.isUnion() ? props.types : [props];
    return forms.some((form) => form?.getProperty('source') && form.getProperty('id'));
  };
  const index = project.program.getSourceFile(project.pathOf('entries/index.ts'))!;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(index)!);
  const needTwins = exported
    .filter((symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures().some(takesNames))
    .map(({ name }) => name);

  expect(needTwins).toEqual(expect.arrayContaining(['Bars', 'DataTable', 'sum', 'field']));
  const missing = needTwins.filter((name) => !twins.includes(name));
  expect(missing, 'Declare these in entries/typed.ts').toEqual([]);
  expect(exported.map(({ name }) => name)).toEqual(expect.arrayContaining(twins));
});

test('every method of a measure and of the filter builder has a typed twin', () => {
  expect(project.errors('methods.ts')).toEqual([]);
});
