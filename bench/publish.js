// Writes measured figures into the manual, between `<!-- name -->` and `<!-- /name -->`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';
import { format, resolveConfig } from 'prettier';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

function pagesOf(root) {
  const inDocs = readdirSync(join(root, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  return [join(root, 'README.md'), ...inDocs.map((name) => join(root, 'docs', name))];
}

/** Markers on lines of their own hold a block, such as a table. Markers within a line hold words. */
function fill(page, name, text) {
  const between = new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- /${name} -->)`, 'g');
  return page.replace(between, (old) => (old.startsWith('\n') ? `\n\n${text}\n\n` : text));
}

/** Puts `text` between each pair of markers called `name`, on every page. It is an error if there is none. */
export async function publish(name, text, root = ROOT) {
  const pages = pagesOf(root)
    .map((filepath) => ({ filepath, page: readFileSync(filepath, 'utf8') }))
    .filter(({ page }) => page.includes(`<!-- ${name} -->`) && page.includes(`<!-- /${name} -->`));
  if (!pages.length) throw new Error(`no page of the manual has the markers <!-- ${name} --> and <!-- /${name} -->`);
  for (const { filepath, page } of pages) {
    const style = await resolveConfig(filepath);
    writeFileSync(filepath, await format(fill(page, name, text), { ...style, filepath }));
  }
}
