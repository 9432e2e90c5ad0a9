import { createUnplugin, type UnpluginContextMeta, type UnpluginOptions } from 'unplugin';
import { HELPERS_ENTRY } from './definitions';
import { filterOf } from './filter';
import type { Options } from './options';
import { transform } from './transform';
import { createVersionCheck, isInstalled } from './version';
import { warningsOf } from './warnings';

function createPlugin(options: Options | undefined, { framework }: UnpluginContextMeta): UnpluginOptions {
  const checkVersion = createVersionCheck();
  return {
    name: 'unplugin-typath',
    // A type checker among the loaders must see the calls as they were written, and a component must be a script by now.
    enforce: 'post',
    transform: {
      filter: { id: filterOf(options), code: 'typath' },
      handler(code, id) {
        const { output, faults } = transform(code, id);
        if (output || faults.length) checkVersion(id);
        for (const warning of warningsOf(faults, code, id)) this.warn(warning);
        // esbuild prints the warnings of a plugin only for a file whose text that plugin gives it.
        return output ?? (faults.length && framework === 'esbuild' ? code : undefined);
      },
    },
    vite: {
      // The dev server looks for dependencies before plugins run, and reloads the page for one that turns up later.
      config({ root = '.', optimizeDeps }) {
        const isPrebundled = isInstalled(root) && !optimizeDeps?.exclude?.includes('typath');
        return isPrebundled ? { optimizeDeps: { include: [HELPERS_ENTRY] } } : undefined;
      },
    },
    // The default loader is the one that the build's own `loader` option gives the file.
    esbuild: { loader: 'default' },
  };
}

/** The plugin for each bundler. */
export const plugins = createUnplugin<Options | undefined, false>(createPlugin);
