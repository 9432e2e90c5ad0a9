import { spawnSync } from 'node:child_process';
import { ROOT } from '../entries';

/** `npm run` passes its settings down, and a git hook its repository; a user's new project would have neither. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_(DIR|INDEX_FILE|WORK_TREE))/.test(name),
  ),
);

/** Runs a program in `folder` and returns its output, or throws with all that it printed. */
export function run(folder: string, command: string, args: readonly string[], input = ''): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: folder,
    env: { ...ENVIRONMENT, DENO_NO_UPDATE_CHECK: '1' },
    input,
    encoding: 'utf8',
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** Runs a script of one of this project's development packages in `folder`. */
export function runTool(folder: string, script: string, args: readonly string[]): string {
  return run(folder, process.execPath, [`${ROOT}node_modules/${script}`, ...args]);
}
