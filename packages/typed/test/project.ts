import { resolve } from 'node:path';
import ts from 'typescript';

const root = resolve(import.meta.dirname, '../../..');

/** Serves files that exist only in memory, with the workspace's compiler and its settings. */
export function openProject(files: Readonly<Record<string, string>>) {
  const pathOf = (name: string): string => resolve(root, name).replaceAll('\\', '/');
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]));
  const { config } = ts.readConfigFile(pathOf('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
  const readFile = (path: string) => texts.get(path) ?? ts.sys.readFile(path);
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ ...options, types: [] }),
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: () => '1',
    getScriptSnapshot(path) {
      const text = readFile(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
    directoryExists: ts.sys.directoryExists,
    realpath: ts.sys.realpath,
    readFile,
  });
  return {
    program: service.getProgram()!,
    pathOf,
    /** Each error in a file, with its line counted from 0. */
    errors: (name: string) =>
      [
        ...service.getSyntacticDiagnostics(pathOf(name)),
        ...service.getSemanticDiagnostics(pathOf(name)),
      ].map(({ file, start, messageText }) => ({
        line: file!.getLineAndCharacterOfPosition(start!).line,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      })),
    /** What an editor suggests at a position. */
    suggestions: (name: string, position: number) =>
      service.getCompletionsAtPosition(pathOf(name), position, {})?.entries.map(({ name }) => name),
  };
}
