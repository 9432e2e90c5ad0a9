import type { Plugin } from 'rollup';
import type { Options } from './options';
import { plugins } from './plugin';

export type { Options };

/**
 * The Rollup plugin that turns typath calls with literal paths into plain code.
 * @example
 * export default { input: 'src/main.js', plugins: [nodeResolve(), typath()] };
 */
export default function typath(options?: Options): Plugin {
  return plugins.rollup(options);
}
