import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  if (!files.length) throw new Error(`${name} is inlined, but has no licence file to ship`);
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  return [`${'='.repeat(80)}\n${name} ${version}: ${license}`, ...texts].join('\n\n');
}

/** Writes into `folder` the licence of each package that one of the bundled `files` belongs to. */
export function writeNotices(folder: string, files: readonly string[]): void {
  const packages = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const notices = [...packages].sort().map(noticeOf);
  const heading = 'The files in this folder include code or types from the packages below.';
  writeFileSync(`${folder}/${NOTICES_FILE}`, `${[heading, ...notices].join('\n\n')}\n`);
}
