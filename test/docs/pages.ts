import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url)).replaceAll('\\', '/');

/** The Markdown files below `folder`, as paths from the root. */
export function pagesIn(folder: string): string[] {
  const names = readdirSync(ROOT + folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith('.md')).map((name) => `${folder}/${name.replaceAll('\\', '/')}`);
}

export const MANUAL = ['README.md', 'CONTRIBUTING.md', ...pagesIn('docs')];
