import type { ImportDeclaration, ImportDeclarationSpecifier, Program } from 'oxc-parser';

/** The entries of typath, each with those of its functions that can be compiled. */
export const COMPILED = {
  typath: ['get', 'has', 'query', 'first', 'exists'],
  'typath/tiny': ['get', 'has'],
  'typath/dot': ['get', 'has'],
} as const;

export type Entry = keyof typeof COMPILED;
export type Method = (typeof COMPILED)[Entry][number];

/** A name that a module imports from typath. */
export interface Import {
  readonly entry: Entry;
  /** The name under which typath exports it; a namespace has none. */
  readonly exported: string | undefined;
  readonly declaration: ImportDeclaration;
  readonly specifier: ImportDeclarationSpecifier;
}

function exportedName(specifier: ImportDeclarationSpecifier): string | undefined {
  switch (specifier.type) {
    case 'ImportNamespaceSpecifier':
      return undefined;
    case 'ImportDefaultSpecifier':
      return 'default';
    case 'ImportSpecifier':
      return specifier.imported.type === 'Literal' ? specifier.imported.value : specifier.imported.name;
  }
}

/** The values that a module imports from typath, by their local names. */
export function importsOf(module: Program): Map<string, Import> {
  const imports = new Map<string, Import>();
  for (const declaration of module.body) {
    if (declaration.type !== 'ImportDeclaration' || declaration.importKind === 'type') continue;
    if (!Object.hasOwn(COMPILED, declaration.source.value)) continue;
    const entry = declaration.source.value as Entry;
    for (const specifier of declaration.specifiers) {
      if (specifier.type === 'ImportSpecifier' && specifier.importKind === 'type') continue;
      imports.set(specifier.local.name, { entry, exported: exportedName(specifier), declaration, specifier });
    }
  }
  return imports;
}
