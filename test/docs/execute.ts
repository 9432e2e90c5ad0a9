import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { inspect, isDeepStrictEqual } from 'node:util';
import ts from 'typescript';
import { placeIn } from './blocks';
import { type Claim, subjectOf } from './claims';
import type { Compiled } from './compile';
import { ROOT } from './pages';

/** The source of `statement`, made to test the claims about it; `inner` gives a node's source, itself rewritten. */
function instrument(statement: ts.Statement, claims: readonly Claim[], inner: (node: ts.Node) => string): string {
  if (claims.some(({ kind }) => kind === '@ts-expect-error')) return ';';
  const { kind, text, offset } = claims[0];
  if (kind === 'throws')
    return `try { ${inner(statement)}; typathDocs.threw(${offset}); } catch (error) { typathDocs.threw(${offset}, error); }`;
  const declaration = ts.isVariableStatement(statement) ? `${inner(statement)};` : '';
  return `${declaration}typathDocs.gave(${offset}, (${inner(subjectOf(statement))}), (${text}\n));`;
}

function rewrite(node: ts.Node, claims: readonly Claim[]): string {
  const inner = (parent: ts.Node): string => {
    let text = '';
    let end = parent.pos;
    parent.forEachChild((child) => {
      text += parent.getSourceFile().text.slice(end, child.pos) + rewrite(child, claims);
      end = child.end;
    });
    return text + parent.getSourceFile().text.slice(end, parent.end);
  };
  const own = claims.filter(({ statement }) => statement === node);
  return own.length ? instrument(node as ts.Statement, own, inner) : inner(node);
}

function thrownFault({ text }: Claim, error: unknown): string | undefined {
  const [, name, message = ''] = /^(\w+)(?:: (.*))?/.exec(text)!;
  if (!(error instanceof Error)) return `no ${name} is thrown`;
  return error.name === name && error.message.includes(message) ? undefined : `it throws ${error}, not ${text}`;
}

/** Imports `code` through vitest, which compiles it and resolves `typath` to the source. */
async function importModule(code: string): Promise<void> {
  mkdirSync(`${ROOT}.cache`, { recursive: true });
  const folder = mkdtempSync(`${ROOT}.cache/docs-`);
  try {
    writeFileSync(`${folder}/block.ts`, code);
    await import(/* @vite-ignore */ `${folder}/block.ts`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a block, and returns each way in which it does not do what its comments say. */
export async function runtimeFaults({ block, source, claims: all }: Compiled): Promise<string[]> {
  const claims = all.filter(({ kind }) => kind !== 'type:');
  const unreached = new Set(claims.filter(({ kind }) => kind !== '@ts-expect-error'));
  const faults: string[] = [];
  const settle = (offset: number, faultOf: (claim: Claim) => string | undefined): void => {
    const claim = claims.find((candidate) => candidate.offset === offset)!;
    unreached.delete(claim);
    const fault = faultOf(claim);
    if (fault) faults.push(`${placeIn(block, offset)}: ${fault}`);
  };
  const docs = {
    threw: (offset: number, error?: unknown) => settle(offset, (claim) => thrownFault(claim, error)),
    gave: (offset: number, actual: unknown, expected: unknown) =>
      settle(offset, ({ text }) =>
        isDeepStrictEqual(actual, expected) ? undefined : `the value is ${inspect(actual, { depth: 9 })}, not ${text}`,
      ),
  };
  Object.assign(globalThis, { typathDocs: docs });
  try {
    await importModule(rewrite(source, claims));
  } catch (error) {
    return [...faults, `${placeIn(block, 0)}: the block throws ${error}`];
  }
  return [...faults, ...[...unreached].map(({ offset }) => `${placeIn(block, offset)}: this line never runs`)];
}
