import ts from 'typescript';

/** The members of a type, as an interface would declare them. `nameOf` gives the name that a union of literals goes by. */
function membersOf(checker: ts.TypeChecker, base: ts.Node, nameOf: (type: string) => string): string[] {
  return checker.getPropertiesOfType(checker.getTypeAtLocation(base)).map((member) => {
    const optional = member.flags & ts.SymbolFlags.Optional ? '?' : '';
    const type = checker.typeToString(
      checker.getTypeOfSymbol(member),
      undefined,
      ts.TypeFormatFlags.NoTruncation,
    );
    const description = ts.displayPartsToString(member.getDocumentationComment(checker));
    const stated = nameOf(optional ? type.replace(/ \| undefined$/, '') : type);
    return `${description && `/** ${description} */`}\nreadonly ${member.name}${optional}: ${stated};\n`;
  });
}

/** The types that a file could import from the packages that it uses: each one's name, its package, and what it stands for. */
function importableTypes(
  checker: ts.TypeChecker,
  source: ts.SourceFile,
): { name: string; from: string; text: string }[] {
  const specifiers = new Map(
    source.statements
      .filter(ts.isImportDeclaration)
      .map(({ moduleSpecifier }) => [moduleSpecifier.getText(), moduleSpecifier]),
  );
  return [...specifiers].flatMap(([from, specifier]) => {
    const module = checker.getSymbolAtLocation(specifier);
    return (module ? checker.getExportsOfModule(module) : []).map((symbol) => {
      const text = checker.typeToString(
        checker.getDeclaredTypeOfSymbol(symbol),
        undefined,
        ts.TypeFormatFlags.InTypeAlias,
      );
      return { name: symbol.name, from, text };
    });
  });
}

/**
 * A package's declarations, with the members that an interface takes from a base which the package does not export written
 * into that interface. The lock then holds every member, however its type was derived. `undefined` if there are none.
 */
export function spelledOut(path: string): string | undefined {
  const program = ts.createProgram([path], {
    strict: true,
    module: ts.ModuleKind.Preserve,
    skipLibCheck: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(path);
  const module = source && checker.getSymbolAtLocation(source);
  if (!source || !module) return undefined;
  const exported = checker
    .getExportsOfModule(module)
    .map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
  const isHidden = (base: ts.ExpressionWithTypeArguments): boolean =>
    !base.typeArguments && !exported.includes(checker.getTypeAtLocation(base));
  const importable = importableTypes(checker, source);
  const nameOf = (type: string): string =>
    importable.find(({ text }) => type.includes('" | "') && text === type)?.name ?? type;
  let text = source.text;
  for (const declaration of source.statements.filter(ts.isInterfaceDeclaration).toReversed()) {
    const [clause] = declaration.heritageClauses ?? [];
    if (!clause?.types.some(isHidden)) continue;
    const kept = clause.types.filter((base) => !isHidden(base)).map((base) => base.getText());
    const members = clause.types.filter(isHidden).flatMap((base) => membersOf(checker, base, nameOf));
    const opening = `${kept.length > 0 ? ` extends ${kept.join(', ')}` : ''} {\n${members.join('')}`;
    text = text.slice(0, clause.pos) + opening + text.slice(declaration.members.pos);
  }
  if (text === source.text) return undefined;
  const inScope = new Set(
    checker.getSymbolsInScope(source, ts.SymbolFlags.Type | ts.SymbolFlags.Alias).map(({ name }) => name),
  );
  const imports = importable
    .filter(({ name }) => !inScope.has(name))
    .map(({ name, from }) => `import { ${name} } from ${from};\n`);
  // The compiler keeps the source's single quotes, where the quicker writer of declarations has double ones.
  return imports.join('') + text.replace(/(?<=[ <(])'([\w -]+)'/g, '"$1"');
}
