import { type ParserOptions, parseSync, type Program } from 'oxc-parser';

/** The path in a module's id, without the query that a bundler may add. */
export function fileOf(id: string): string {
  return id.replace(/\?.*/, '');
}

function languageOf(id: string): NonNullable<ParserOptions['lang']> {
  // The script of a component has its language at the end of the query.
  if (/\.[cm]?ts(\?|$)/.test(id)) return 'ts';
  return /\.tsx(\?|$)/.test(id) ? 'tsx' : 'jsx';
}

/** The tree of a module, or `undefined` if it does not parse, which is for the bundler to report. */
export function parseModule(code: string, id: string): Program | undefined {
  const { program, errors } = parseSync(fileOf(id), code, { lang: languageOf(id), sourceType: 'module' });
  return errors.length ? undefined : program;
}
