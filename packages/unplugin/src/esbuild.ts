import type { Plugin } from 'esbuild';
import type { Options } from './options';
import { plugins } from './plugin';

export type { Options };

/**
 * The esbuild plugin that turns typath calls with literal paths into plain code.
 * @example
 * await build({ entryPoints: ['src/main.ts'], bundle: true, plugins: [typath()] });
 */
export default function typath(options?: Options): Plugin {
  return plugins.esbuild(options);
}
