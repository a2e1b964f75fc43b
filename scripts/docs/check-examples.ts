import { join, resolve } from 'node:path';
import ts from 'typescript';
import type { Example, Page, Problem } from './page';

const root = resolve(import.meta.dirname, '../..');

/** Type-checks each example of the pages as a module of its own, with the workspace's settings. */
export function checkExamples(pages: readonly Page[]): Problem[] {
  const modules = pages
    .flatMap(({ path, examples }) => examples.map((example) => ({ path, ...example })))
    .map((example, index) => ({ ...example, file: fileName(example, index) }));
  const program = createProgram(new Map(modules.map(({ file, code }) => [file, code])));

  return modules.flatMap(({ path, line, file }) => {
    const source = program.getSourceFile(file)!;
    const mistakes = [
      ...typeErrors(program, source),
      ...privateImports(source),
      ...internalMembers(program, source),
    ];
    return mistakes.map(({ at, message }) => ({
      path,
      line: line + source.getLineAndCharacterOfPosition(at).line,
      message,
    }));
  });
}

interface Mistake {
  readonly at: number;
  readonly message: string;
}

/** The file is never written. TypeScript spells paths with forward slashes on every system. */
function fileName({ language }: Example, index: number): string {
  return join(root, `example-${index}.${language}`).replaceAll('\\', '/');
}

function createProgram(files: ReadonlyMap<string, string>): ts.Program {
  const settings = ts.readJsonConfigFile(join(root, 'tsconfig.json'), (path) =>
    ts.sys.readFile(path),
  );
  const { options } = ts.parseJsonSourceFileConfigFileContent(settings, ts.sys, root, {
    moduleDetection: ts.ModuleDetectionKind.Force,
  });
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram([...files.keys()], options, host);
}

function typeErrors(program: ts.Program, source: ts.SourceFile): Mistake[] {
  return [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ].map(({ start = 0, messageText }) => ({
    at: start,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

/** Finds imports that compile in the workspace but not in a user's project. */
function privateImports(source: ts.SourceFile): Mistake[] {
  return ts
    .preProcessFile(source.text)
    .importedFiles.filter(({ fileName }) => /^(@imkit\/|\.)/.test(fileName))
    .map(({ fileName, pos }) => ({
      at: pos,
      message: `Readers cannot import "${fileName}". Import from "imkit" or one of its subpaths.`,
    }));
}

/** Finds uses of internal members, which the build leaves out of the published types. */
function internalMembers(program: ts.Program, source: ts.SourceFile): Mistake[] {
  const checker = program.getTypeChecker();
  const mistakes: Mistake[] = [];
  const visit = (node: ts.Node): void => {
    const member = ts.isPropertyAccessExpression(node)
      ? checker.getSymbolAtLocation(node)
      : undefined;
    if (member?.getJsDocTags().some(({ name }) => name === 'internal')) {
      mistakes.push({
        at: node.getStart(source),
        message: `Readers cannot use "${member.name}". It is internal.`,
      });
    }
    node.forEachChild(visit);
  };
  visit(source);
  return mistakes;
}
