import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { exports, version } from '../../package.json';
import typath from '../../packages/unplugin/src/esbuild';
import { transform } from '../../packages/unplugin/src/transform';
import { warningsOf } from '../../packages/unplugin/src/warnings';
import { bundle, inFolder } from './bundle';

const IMPORT = "import { get, query } from 'typath';\n";

const warningsIn = (code: string, id = 'app.js') => warningsOf(transform(code, id).faults, code, id);

describe('a bad path', () => {
  it('is a warning with file, line and caret', () => {
    const [{ message, loc }] = warningsIn(`${IMPORT}\nquery(user, '$.user-name');`);
    expect(loc).toEqual({ file: 'app.js', line: 3, column: 19 });
    const [reason, ...frame] = message.split('\n');
    expect(reason).toMatch(/^app\.js:3:20: .*\['user-name'\]/);
    expect(frame).toEqual(["  query(user, '$.user-name');", '                     ^']);
  });

  it.each([
    "get(data, '$.a[▮*]')",
    "get(data, ['a', ▮1.5])",
    "query(data, '$.a[▮')",
    "query(data, '$[\\'\\u0061\\x61\\u{1F600}😀\\']\\\n.▮!')",
    'query(data, `$.a\r\n  .b\r\n  .▮!`)',
    "query(data, '$[?▮odd(@)]')",
    "query(data, '$[?▮odd(@)]', { limit: 1 })",
    "query(data, '$[▮!]', options)",
    "query(data, [▮'a'])",
    `query(data, '▮$${'.a'.repeat(1025)}')`,
  ])('is pointed at in %j', (marked) => {
    const before = (IMPORT + marked.slice(0, marked.indexOf('▮'))).split('\n');
    const places = warningsIn(IMPORT + marked.replace('▮', '')).map(({ loc }) => [loc.line, loc.column]);
    expect(places).toEqual([[before.length, before.at(-1)!.length]]);
  });

  it.each([
    ['app.ts', `${IMPORT}// query(data, '$.!')\ninterface A {}\nquery(data as A, '$.!');`],
    ['App.vue', `<script setup>\n${IMPORT}</script><template>\n        {{ get(d,'$.!') }}</template>`],
  ])('is found in %s as it was written', (name, written) =>
    inFolder({ [name]: written }, async (folder) => {
      const [{ loc }] = warningsIn(`${IMPORT}query(data, "$.!");`, `${folder}/${name}?v=1`);
      expect(loc).toEqual({ file: `${folder}/${name}`, line: 4, column: 20 });
    }),
  );

  it('still throws, and the calls beside it are compiled', async () => {
    const { exports, warnings } = await bundle(`${IMPORT}export default [get([1], '$[0]'), () => get({}, 'a')];`);
    expect(warnings.map(({ location }) => location!.line)).toEqual([2]);
    expect(exports.default[0]).toBe(1);
    expect(exports.default[1]).toThrow(expect.objectContaining({ name: 'PathSyntaxError', offset: 0 }));
  });
});

describe('the version of typath', () => {
  const buildWith = (manifest: object) =>
    inFolder({ 'main.js': `${IMPORT}get(data, '$.a');` }, (folder) => {
      mkdirSync(`${folder}/node_modules/typath`, { recursive: true });
      writeFileSync(`${folder}/node_modules/typath/package.json`, JSON.stringify(manifest));
      return build({ entryPoints: [`${folder}/main.js`], plugins: [typath()], write: false, logLevel: 'silent' });
    });

  it("must be the plugin's", async () => {
    expect((await buildWith({ version, exports })).outputFiles[0].text).toContain('typath/internal');
    await expect(buildWith({ version: '99.0.0', exports })).rejects.toThrow(
      /needs typath \S+, but .+main\.js imports typath 99\.0\.0/,
    );
    await expect(buildWith({ version, exports: { '.': './index.js' } })).rejects.toThrow('without typath/internal');
  });
});

describe('options', () => {
  const isCompiled = async (options) =>
    !(await bundle(`${IMPORT}export default get([1], '$[0]');`, { plugins: [typath(options)] })).engineFiles.length;

  it('choose the files', async () => {
    const choices = [{}, { include: '**/main.js' }, { include: /other/ }, { exclude: ['**/main.js'] }];
    expect(await Promise.all(choices.map(isCompiled))).toEqual([true, true, false, false]);
  });

  it('are checked', () => {
    expect(() => typath({ includes: [] } as never)).toThrow('unknown option includes');
    expect(() => typath({ exclude: 1 } as never)).toThrow('exclude takes a glob');
  });
});
