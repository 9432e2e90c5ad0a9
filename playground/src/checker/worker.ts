// The worker that holds the TypeScript compiler, with typath's declarations as they are shipped.
import ts from 'typescript';
import type { Completion, Input, Verdict } from '../model';
import { serve } from '../remote';
import { complete } from './completions';
import { onItsString, problemOf } from './problems';
import { MAIN, Project } from './project';
import { sourceOf } from './source';
import { statementsOf } from './statements';

const STANDARD = import.meta.glob<string>(
  '../../../node_modules/typescript/lib/lib.{es5,es201[5-9]*,es202[0-2]*,decorators*}.d.ts',
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);
const TYPATH = import.meta.glob<string>(['../../../dist/**/*.d.mts', '!**/compat/**'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const project = new Project([
  ...Object.entries(STANDARD).map(([path, text]) => [path.replace(/.*\/lib\//, '/lib/'), text] as const),
  ...Object.entries(TYPATH).map(([path, text]) => [path.replace(/.*\/dist\//, '/typath/'), text] as const),
]);

const checker = {
  check(declarations: string, input: Input): Verdict {
    const source = sourceOf(input);
    const file = project.open(declarations, source.code);
    const { service } = project;
    const inSyntax = service.getSyntacticDiagnostics(MAIN);
    const diagnostics = inSyntax.length ? inSyntax : service.getSemanticDiagnostics(MAIN);
    return {
      problems: diagnostics.map((diagnostic) => problemOf(onItsString(diagnostic), source)),
      statements: statementsOf(file, service.getProgram()!.getTypeChecker()),
    };
  },

  complete: (declarations: string, input: Input, cursor: number): Completion[] =>
    complete(project, declarations, input, cursor),

  /** The signature and the doc comment of the name at `offset`. */
  describe(declarations: string, input: Input, offset: number): { signature: string; comment: string } | undefined {
    const source = sourceOf(input);
    project.open(declarations, source.code);
    const info = project.service.getQuickInfoAtPosition(MAIN, source.toCode(offset));
    if (!info) return undefined;
    // A comment is shown as Markdown, so the user's own, which may come from a link, are left out.
    const comment = info.kind === ts.ScriptElementKind.alias ? ts.displayPartsToString(info.documentation) : '';
    return { signature: ts.displayPartsToString(info.displayParts), comment };
  },
};

export type Checker = typeof checker;
serve(checker);
