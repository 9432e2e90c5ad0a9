import type { Plugin } from 'vite';
import type { Options } from './options';
import { plugins } from './plugin';

export type { Options };

/**
 * The Vite plugin that turns typath calls with literal paths into plain code.
 * @example
 * export default defineConfig({ plugins: [typath()] });
 */
export default function typath(options?: Options): Plugin {
  return plugins.vite(options);
}
