import ts from 'typescript';
import type { Api } from './read-api';

const HEADING = `# API report

Every export of the package, then every declaration that those refer to. \`npm run check:api -- --update\` writes this page, and CI fails when it is out of date. A line that changes or goes here may break a program.`;

/** Lists the declarations behind the entry points. */
export function reportOf({ program, entries, isOwn, targetOf }: Api): string {
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter(({ parent }) => parent && ts.isSourceFile(parent) && isOwn(parent));
  const print = (symbols: Iterable<ts.Symbol>): string =>
    [...symbols]
      .map((symbol) => ({
        name: symbol.name,
        text: statementsOf(symbol)
          .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
          .join('\n')
          .replace(/^declare /gm, ''),
      }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en') || a.text.localeCompare(b.text, 'en'))
      .map(({ text }) => text)
      .join('\n');

  const exported = new Set<ts.Symbol>();
  const sections = [...entries].map(([name, all]) => {
    const repeated = all.filter((each) => exported.has(each)).map((each) => each.name);
    const own = all.filter((symbol) => !exported.has(symbol));
    for (const symbol of own) exported.add(symbol);
    const again = repeated.sort().map((each) => `export { ${each} };`);
    return section(name, [print(own), ...again].join('\n').trim());
  });

  // Iterating a Set also visits items added meanwhile, so this finds indirect references too.
  const reached = new Set(exported);
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol && statementsOf(targetOf(symbol)).length > 0) reached.add(targetOf(symbol));
    node.forEachChild(visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);
  const unnamed = [...reached].filter((symbol) => !exported.has(symbol));
  return [HEADING, ...sections, section('Not exported', print(unnamed))].join('\n\n') + '\n';
}

function section(title: string, code: string): string {
  return `## ${title}\n\n\`\`\`ts\n${code}\n\`\`\``;
}
