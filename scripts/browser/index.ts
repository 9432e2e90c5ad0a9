// Loads the ESM build and the <script> builds in Chromium, under a Content Security Policy that forbids eval.
import assert from 'node:assert/strict';
import { check } from '../checks';
import { ENTRIES, type Entry, SCRIPT_BUILDS } from '../entries';
import { samplesOf, SCHEMA } from '../samples';
import { launchChromium } from './chromium';
import { type Visit, visit } from './site';

/** Source that reports the results of the samples of `entry`; `reach` gives the expression for an export. */
function probeOf(entry: Entry, reach: (name: string) => string): string {
  return `report([${samplesOf(entry).map(({ name, use }) => reach(name) + use)}]);`;
}

function expectedOf(entry: Entry): Visit {
  // The generating engine tries once, however many queries it compiles, and then falls back.
  const violations = entry.specifier === 'typath/jit' ? ['eval'] : [];
  return { results: samplesOf(entry).map(({ result }) => result), violations };
}

const browser = await launchChromium();
console.log(`Chromium ${browser.version()}`);

await check('a page that generates code is caught, though it hides the error', async () => {
  const probe = "try { report(new Function('return 1')()); } catch (error) { report(error.name); }";
  assert.deepEqual(await visit(browser, [], probe), { results: 'EvalError', violations: ['eval'] });
});

for (const entry of ENTRIES) {
  const expected = expectedOf(entry);
  await check(`import ${entry.specifier}${expected.violations.length ? ', which falls back' : ''}`, async () => {
    const probe = `import * as entry from '/dist/${entry.stem}.mjs';${probeOf(entry, (name) => `entry.${name}`)}`;
    assert.deepEqual(await visit(browser, [], probe), expected);
  });
}

await check('import typath/spec.schema.json', async () => {
  const probe = "import schema from '/spec.schema.json' with { type: 'json' }; report(schema);";
  assert.deepEqual(await visit(browser, [], probe), { results: SCHEMA, violations: [] });
});

await check('a function from typath/functions runs in a query from typath', async () => {
  const imports = "import { query } from '/dist/index.mjs'; import { lower } from '/dist/functions/index.mjs';";
  const probe = `${imports} report(query(['A', 'B'], "$[?lower(@) == 'b']", { functions: { lower } }));`;
  assert.deepEqual(await visit(browser, [], probe), { results: ['B'], violations: [] });
});

for (const { file, stem, globals } of SCRIPT_BUILDS) {
  const entry = ENTRIES.find((candidate) => candidate.stem === stem)!;
  const names = Object.keys(globals);
  await check(`<script> ${file} sets ${names.join(' and ')}`, async () => {
    const present = `if (![${names}].every(Boolean)) throw new Error('a global is empty');`;
    const probe = probeOf(entry, (name) => (name === 'default' ? names[0] : `${names[0]}.${name}`));
    assert.deepEqual(await visit(browser, [`/dist/${file}`], present + probe), expectedOf(entry));
  });
}

await check('a <script> build refuses a write to a frozen object, as the module does', async () => {
  const probe = "try { report(typath.set(Object.freeze({ a: 1 }), '$.a', 2)); } catch (error) { report(error.name); }";
  const { results } = await visit(browser, ['/dist/browser/typath.min.js'], probe);
  assert.equal(results, 'PathWriteError');
});

await browser.close();
