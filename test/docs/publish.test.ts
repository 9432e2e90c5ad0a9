import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { publish } from '../../bench/publish.js';

const root = mkdtempSync(join(tmpdir(), 'typath-publish-'));
const read = (page: string) => readFileSync(join(root, page), 'utf8');

beforeEach(() => {
  mkdirSync(join(root, 'docs/deep'), { recursive: true });
  writeFileSync(join(root, 'README.md'), 'From <!-- n -->1<!-- /n --> to <!-- n -->1<!-- /n --> kB.\n');
  writeFileSync(join(root, 'docs/deep/page.md'), 'It is <!-- n -->1<!-- /n -->.\n\n<!-- rows -->\n<!-- /rows -->\n');
});
afterAll(() => rmSync(root, { recursive: true }));

test('a figure goes between each pair of its markers, on every page', async () => {
  await publish('n', '2', root);
  expect(read('README.md')).toBe('From <!-- n -->2<!-- /n --> to <!-- n -->2<!-- /n --> kB.\n');
  expect(read('docs/deep/page.md')).toContain('It is <!-- n -->2<!-- /n -->.');
});

test('a table is laid out as the formatter wants it, and a `$` in it stays as it is', async () => {
  await publish('rows', "| a |\n| - |\n| `$'` |", root);
  expect(read('docs/deep/page.md')).toContain("<!-- rows -->\n\n| a    |\n| ---- |\n| `$'` |\n\n<!-- /rows -->");
});

test('a figure with no place is an error', async () => {
  await expect(publish('other', '2', root)).rejects.toThrow('<!-- other -->');
});
