import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { openAnyEditor } from '../support/language-server';
import { createProject, diagnoseEach, literal, type Version } from '../support/project';
import { completions } from './completions';
import { assertType, header, type Typed } from './data';
import { expressions } from './expressions';
import { genericCode, genericTypos } from './generic';
import { mistakes } from './mistakes';
import { mappings, realHeader, typos } from './real';
import { results } from './results';

const DECLARATIONS = { declaration: true, noEmit: false, emitDeclarationOnly: true, outDir: 'out', rootDir: '.' };

const typed = [...expressions.map(([text, type]): Typed => [`resolve(shop, ${literal(text)})`, type]), ...results];

/** The tests of the types of specs, on each of `versions`. */
export function describeSpecs(versions: readonly Version[]): void {
  const project = createProject(`specs-${versions.join('-')}`);

  describe.each(versions)('TypeScript %s', (version) => {
    const editor = openAnyEditor(project, header, version);
    afterAll(editor.close);

    /** Compiles both in one file: `valid` must have no error, and each of `wrong` one with its sentence. */
    function expectVerdicts(start: string, valid: string[], wrong: [string, string][], options = {}): void {
      const statements = [...valid, ...wrong.map(([statement]) => `${statement};`)];
      const found = diagnoseEach(project, start, statements, version, { ...DECLARATIONS, ...options });
      const messages = found.map((diagnostics) => diagnostics.map(({ message }) => message));
      expect(valid.flatMap((statement, index) => messages[index].map((text) => `${statement}\n${text}`))).toEqual([]);
      expect(messages.slice(valid.length)).toEqual(wrong.map(([, sentence]) => [expect.stringContaining(sentence)]));
    }

    test('each result has its exact type, generic code compiles, and declarations use only public names', () => {
      expectVerdicts(header, [...typed.map(assertType), ...genericCode], genericTypos);
      const declarations = readFileSync(join(project.directory, 'out/cases.d.ts'), 'utf8');
      expect(declarations.match(/import\("(?!typath")[^)]*\)\.\w+/g)).toBeNull();
    });

    test('mappings on the types of Stripe and GitHub are exact and checked', () => {
      expectVerdicts(header + realHeader, mappings.map(assertType), typos);
    });

    test('all valid code compiles without the strict options too', () => {
      expectVerdicts(
        header,
        typed.map(([source]) => `${source.replace(/\n/g, ' ')};`),
        [],
        { strict: false },
      );
    });

    test.each(mistakes)('one error in %s', async (statement, sentence) => {
      const underlined = /«(.*)»/.exec(statement)![1];
      const errors = await editor.diagnose(statement.replace(/[«»]/g, ''));
      expect(errors).toEqual([{ underlined, message: expect.stringContaining(sentence) }]);
    });

    test.each(completions)('completion in %s', async (statement, offered) => {
      expect(await editor.complete(statement)).toEqual([...offered].sort());
    });
  });
}
