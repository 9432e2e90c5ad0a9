import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { MANUAL, pagesIn, ROOT } from './pages';

const read = (page: string) => readFileSync(ROOT + page, 'utf8');
const withoutBlocks = (page: string) => read(page).replace(/^ *(`{3,})[^]*?^ *\1/gm, '');

/** Where the page's links and pictures lead within the project. */
function linksOf(page: string) {
  const prose = withoutBlocks(page).replace(/(`+).*?\1/g, 'code');
  return [...prose.matchAll(/\]\(([^)\s]+)\)|<img src="([^"]+)"/g)]
    .map(([, link, picture]) => (link ?? picture).split('#'))
    .filter(([file]) => !/^https?:/.test(file))
    .map(([file, anchor]) => ({ file: file ? posix.join(posix.dirname(page), file) : page, anchor }));
}

/** The anchors that GitHub gives the page's headings. */
function anchorsOf(page: string) {
  return [...withoutBlocks(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(MANUAL)('each link of %s leads to a file, and to a heading in it', (page) => {
  const isBroken = ({ file, anchor }: { file: string; anchor?: string }) =>
    !existsSync(ROOT + file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  expect(linksOf(page).filter(isBroken)).toEqual([]);
});

test('the README links to every page, and to the report of every public entry', () => {
  const linked = ['README.md', 'api/typath.internal.md', ...linksOf('README.md').map(({ file }) => file)];
  expect([...MANUAL, ...pagesIn('api')].filter((page) => !linked.includes(page))).toEqual([]);
});

test('the README installs the file that npm packs', () => {
  expect(read('README.md')).toContain(`typath-${JSON.parse(read('package.json')).version}.tgz`);
});

test.each(MANUAL)('each script that %s runs is in package.json', (page) => {
  const { scripts } = JSON.parse(read('package.json'));
  const named = [...read(page).matchAll(/npm run ([\w:-]+)/g)].map(([, name]) => name);
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
});
