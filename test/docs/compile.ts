import ts from 'typescript';
import { type Block, placeIn } from './blocks';
import { type Claim, claimsOf, codeAfter, subjectOf } from './claims';
import { ROOT } from './pages';

/** A block as a module of a program. */
export interface Compiled {
  readonly block: Block;
  readonly program: ts.Program;
  readonly source: ts.SourceFile;
  readonly claims: readonly Claim[];
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node'],
  typeRoots: [`${ROOT}node_modules/@types`],
  skipLibCheck: true,
  noEmit: true,
  paths: { typath: [`${ROOT}src/index.ts`], 'typath/*': [`${ROOT}src/*/index.ts`] },
};

/** Makes one program of all `blocks`. */
export function compileBlocks(blocks: readonly Block[]): Compiled[] {
  const files = new Map(blocks.map((block) => [`${ROOT}${block.page}.${block.line}.ts`, block]));
  const host = ts.createCompilerHost(OPTIONS, true);
  host.readFile = (file) => files.get(file)?.code ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return [...files].map(([file, block]) => {
    const source = program.getSourceFile(file)!;
    // The compiler would swallow the errors that these directives expect, and their text is to be checked.
    Object.assign(source, { commentDirectives: undefined });
    return { block, program, source, claims: claimsOf(source) };
  });
}

/** A type's text without what the compiler is free to choose: spacing, quotes, and the order within a union. */
function canonical(text: string): string {
  const source = ts.createSourceFile('type.ts', `type T = ${text}`, ts.ScriptTarget.Latest, true);
  const print = (node: ts.Node): string => {
    if (ts.isUnionTypeNode(node)) return node.types.map(print).sort().join(' | ');
    if (ts.isStringLiteral(node)) return JSON.stringify(node.text);
    if (ts.isToken(node)) return node.getText().replace(/^[;,]$/, '');
    return node.getChildren().map(print).filter(Boolean).join(' ');
  };
  return print(source);
}

function typeFault(checker: ts.TypeChecker, { text, statement }: Claim): string | undefined {
  const type = checker.getTypeAtLocation(subjectOf(statement!));
  const { NoTruncation, InTypeAlias, UseAliasDefinedOutsideCurrentScope } = ts.TypeFormatFlags;
  const renderings = [0, InTypeAlias].map((flags) =>
    checker.typeToString(type, undefined, flags | NoTruncation | UseAliasDefinedOutsideCurrentScope),
  );
  return renderings.map(canonical).includes(canonical(text)) ? undefined : `the type is ${renderings[0]}, not ${text}`;
}

/** Each way in which the compiler disagrees with a block. */
export function compilerFaults({ block, program, source, claims }: Compiled): string[] {
  const lineOf = (offset: number): number => source.getLineAndCharacterOfPosition(offset).line;
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start = 0, messageText }) => ({ start, message: ts.flattenDiagnosticMessageText(messageText, '\n') }),
  );
  const unexpected = new Set(errors);
  const errorFault = ({ text, offset }: Claim): string | undefined => {
    const found = errors.filter(({ start }) => lineOf(start) === lineOf(codeAfter(source, offset)));
    for (const error of found) unexpected.delete(error);
    if (!found.length) return 'the next line compiles';
    const messages = found.map(({ message }) => message).join('\n');
    return messages.includes(text) ? undefined : `the compiler does not say "${text}" but: ${messages}`;
  };
  const faultOf = (claim: Claim): string | undefined => {
    if (!claim.statement) return `"// ${claim.kind}" belongs to no statement`;
    if (claim.kind === 'type:') return typeFault(program.getTypeChecker(), claim);
    return claim.kind === '@ts-expect-error' ? errorFault(claim) : undefined;
  };
  const faults = claims.flatMap((claim) => {
    const message = faultOf(claim);
    return message ? [{ start: claim.offset, message }] : [];
  });
  return [...faults, ...unexpected].map(({ start, message }) => `${placeIn(block, start)}: ${message}`);
}
