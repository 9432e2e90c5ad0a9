import type { FilePattern, Options } from './options';

type Patterns = (string | RegExp)[];

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)(\?|$)/;
const DEPENDENCY = /[\\/]node_modules[\\/]/;
/** A script that is imported for its text. */
const RAW = /[?&]raw(&|$)/;

function patternsOf(name: string, given: FilePattern): Patterns {
  const patterns = [given].flat();
  if (patterns.every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)) return patterns;
  throw new TypeError(`unplugin-typath: the option ${name} takes a glob, a regular expression or an array of them`);
}

/** The files that `options` ask for, as a bundler's filter. */
export function filterOf(options: Options = {}): { include: Patterns; exclude: Patterns } {
  const { include = SCRIPT, exclude = DEPENDENCY, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`unplugin-typath: unknown option ${unknown}; the options are include and exclude`);
  return { include: patternsOf('include', include), exclude: [...patternsOf('exclude', exclude), RAW] };
}
