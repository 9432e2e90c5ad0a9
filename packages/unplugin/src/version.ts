import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { version } from '../../../package.json';
import { fileOf } from './module/parse';

const MANIFEST = 'typath/package.json';

/** Node's own resolver would remember its answer past an upgrade, and look in global folders that a bundler does not. */
function findInNodeModules(folder: string): string | undefined {
  const manifest = join(folder, 'node_modules', MANIFEST);
  if (existsSync(manifest)) return manifest;
  return dirname(folder) === folder ? undefined : findInNodeModules(dirname(folder));
}

/** The manifest of the typath that `file` imports. There is none where only the bundler knows it, by an alias. */
function findManifest(file: string): string | undefined {
  if (!process.versions.pnp) return findInNodeModules(dirname(file));
  try {
    return createRequire(file).resolve(MANIFEST);
  } catch {
    return undefined;
  }
}

/** Whether the typath of a project is in its `node_modules`, and not missing or a link to another folder. */
export function isInstalled(root: string): boolean {
  const manifest = findInNodeModules(resolve(root));
  return manifest !== undefined && realpathSync(manifest).includes('node_modules');
}

/** How the typath of `manifest` differs from the plugin's, if it does. */
function mismatchOf(manifest: string): string | undefined {
  const installed: { version: string; exports?: object } = JSON.parse(readFileSync(manifest, 'utf8'));
  if (installed.version !== version) return `typath ${installed.version}`;
  return installed.exports && !('./internal' in installed.exports)
    ? 'an older build, without typath/internal'
    : undefined;
}

/**
 * Makes a function that throws unless a module imports the typath whose generator is in this plugin.
 * The helpers of generated code may change in any version.
 */
export function createVersionCheck(): (id: string) => void {
  const passed = new Set<string>();
  return (id) => {
    const file = resolve(fileOf(id));
    if (passed.has(dirname(file))) return;
    const manifest = findManifest(file);
    const mismatch = manifest && mismatchOf(manifest);
    if (mismatch) {
      throw new Error(
        `unplugin-typath ${version} needs typath ${version}, but ${file} imports ${mismatch}. ` +
          'Install the same version of both, or leave the file out with the option exclude.',
      );
    }
    passed.add(dirname(file));
  };
}
