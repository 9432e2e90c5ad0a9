import type { WebpackPluginInstance } from 'webpack';
import type { Options } from './options';
import { plugins } from './plugin';

export type { Options };

/**
 * The webpack plugin that turns typath calls with literal paths into plain code.
 * @example
 * export default { entry: './src/main.js', plugins: [typath()] };
 */
export default function typath(options?: Options): WebpackPluginInstance {
  return plugins.webpack(options);
}

// Most webpack configurations are CommonJS, and `require` gives them the export of this name.
const required: typeof typath & { default: typeof typath } = Object.assign(typath, { default: typath });
export { required as 'module.exports' };
