import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { version } from '../../../package.json';
import { fileOf } from './module/parse';

/** The manifest of the typath that a file in `folder` imports. Node's own resolver would cache it past an upgrade. */
function findManifest(folder: string): string | undefined {
  const manifest = join(folder, 'node_modules/typath/package.json');
  if (existsSync(manifest)) return manifest;
  return dirname(folder) === folder ? undefined : findManifest(dirname(folder));
}

/** Whether the typath of a project is in its `node_modules`, and not missing or a link to another folder. */
export function isInstalled(root: string): boolean {
  const manifest = findManifest(resolve(root));
  return manifest !== undefined && realpathSync(manifest).includes('node_modules');
}

/**
 * Makes a function that throws unless a module imports the typath whose generator is in this plugin.
 * The helpers of generated code may change in any version.
 */
export function createVersionCheck(): (id: string) => void {
  const passed = new Set<string>();
  return (id) => {
    const file = fileOf(id);
    const folder = dirname(resolve(file));
    if (passed.has(folder)) return;
    const manifest = findManifest(folder);
    const installed: string = manifest ? JSON.parse(readFileSync(manifest, 'utf8')).version : version;
    if (installed !== version) {
      throw new Error(
        `unplugin-typath ${version} needs typath ${version}, but ${file} imports typath ${installed}. ` +
          'Install the same version of both, or leave the file out with the option exclude.',
      );
    }
    passed.add(folder);
  };
}
