import ts from 'typescript';

/** The built declarations, as a user's compiler reads them. */
export interface Api {
  readonly program: ts.Program;
  /** What each entry point exports. */
  readonly entries: ReadonlyMap<string, readonly ts.Symbol[]>;
  /** Whether a file is the package's, and not a library's. */
  readonly isOwn: (file: ts.SourceFile) => boolean;
  /** Resolves an import or export alias to its symbol. */
  readonly targetOf: (symbol: ts.Symbol) => ts.Symbol;
}

/** Reads the declarations in a folder, given the `.d.ts` file of each entry point by name. */
export function readApi(paths: ReadonlyMap<string, string>, folder: string): Api {
  const program = ts.createProgram([...paths.values()], {
    module: ts.ModuleKind.Preserve,
    types: ['node'],
  });
  const checker = program.getTypeChecker();
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (path: string): ts.Symbol[] =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!)
      .map(targetOf);
  return {
    program,
    entries: new Map([...paths].map(([name, path]) => [name, exportsOf(path)])),
    isOwn: ({ fileName }) => fileName.startsWith(folder.replaceAll('\\', '/')),
    targetOf,
  };
}
