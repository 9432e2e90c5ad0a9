// Builds the plugin's example with each bundler from packed tarballs, and runs it in Node and Chromium. Build first.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../browser/chromium';
import { visit } from '../browser/site';
import { check } from '../checks';
import { run } from '../package/run';
import { BUNDLERS, installApp, withEdit } from './app';
import { builtPlugin, bundleOf, gzippedSize, SMALL_APPS } from './sizes';
import { checkDevServer } from './vue';

const SHOWN = [
  ['Orders', '<ul><li>no mail</li></ul>', 98, false, 'Ida', 'rope', ['rope', 'oar'], true, 'never empty'],
  [
    'Orders',
    '<ul><li>per@example.com</li><li>no mail</li></ul>',
    498,
    true,
    'Ida',
    'rope',
    ['rope', 'oar', 'sail'],
    false,
    'never empty',
  ],
];

/** Words from the errors of the parsers, which are in a bundle only if a path is parsed at run time. */
const PARSER_WORDS = /a (query|path) (starts with|is a string)/;

function addBadPath(text: string): string {
  return `import { query } from 'typath';\n${text}console.log(query(shop, '$.orders[?@.id = 1]' as string));\n`;
}

/** The line and column of the first `word` in `text`, from 0. */
function placeOf(text: string, word: string): [line: number, column: number] {
  assert.ok(text.includes(word), `${word} is missing`);
  const lines = text.slice(0, text.indexOf(word)).split('\n');
  return [lines.length - 1, lines.at(-1)!.length];
}

for (const { name, source, budget } of SMALL_APPS) {
  const size = gzippedSize(await bundleOf(source, [await builtPlugin()]));
  await check(`${name}: ${size} bytes, of ${budget}`, () => assert.ok(size <= budget, `over by ${size - budget}`));
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'typath-plugin-')));
const browser = await launchChromium();
try {
  const app = installApp(scratch);
  const read = (file: string): string => readFileSync(join(app, file), 'utf8');

  for (const bundler of BUNDLERS) {
    const bundle = `dist/${bundler}/main.js`;
    const build = (): { status: number | null; printed: string } => {
      const { status, stdout, stderr } = spawnSync('npm', ['run', bundler], { cwd: app, encoding: 'utf8' });
      return { status, printed: stdout + stderr };
    };

    await check(`${bundler} builds the app without a parser, and Node runs it`, () => {
      const { status, printed } = build();
      assert.equal(status, 0, printed);
      assert.doesNotMatch(printed, /warning/i);
      assert.doesNotMatch(read(bundle), PARSER_WORDS);
      assert.deepEqual(JSON.parse(run(app, process.execPath, [bundle])), SHOWN);
    });

    await check(`${bundler}: Chromium runs it under script-src 'self', with no report`, async () => {
      const probe = `console.log = (text) => report(JSON.parse(text));\n${read(bundle)}`;
      assert.deepEqual(await visit(browser, [], probe), { results: SHOWN, violations: [] });
    });

    await check(`${bundler}: the source map leads to what follows a call on its line`, () => {
      const [line, column] = placeOf(read(bundle), 'may be empty');
      const found = new SourceMap(JSON.parse(read(`${bundle}.map`))).findEntry(line, column) as SourceMapping;
      assert.match(found.originalSource, /src\/main\.tsx$/);
      assert.deepEqual([found.originalLine, found.originalColumn], placeOf(read('src/main.tsx'), "'may be empty'"));
    });

    await check(`${bundler} warns of a bad path, with its place in the TypeScript`, () =>
      withEdit(join(app, 'src/shop.ts'), addBadPath, () => {
        const [line, column] = placeOf(read('src/shop.ts'), '= 1]');
        const { status, printed } = build();
        assert.equal(status, 0, printed);
        assert.match(printed, new RegExp(`src/shop\\.ts:${line + 1}:${column + 1}: .+\\n.+@\\.id = 1.+\\n +\\^`));
        assert.match(read(bundle), PARSER_WORDS);
      }),
    );

    await check(`${bundler} fails on another version of typath`, () => {
      const bump = (text: string): string => JSON.stringify({ ...JSON.parse(text), version: '99.0.0' });
      return withEdit(join(app, 'node_modules/typath/package.json'), bump, () => {
        const { status, printed } = build();
        assert.notEqual(status, 0, printed);
        assert.match(printed, /needs typath \S+, but .+ imports typath 99\.0\.0/);
      });
    });
  }

  await check("Vite's dev server compiles a Vue component, which stays reactive", () => checkDevServer(app, browser));
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
