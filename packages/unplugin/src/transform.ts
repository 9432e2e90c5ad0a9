import MagicString, { type SourceMap } from 'magic-string';
import { createDefinitions, type Definitions } from './definitions';
import { type Call, type Usage, usageOf } from './module/calls';
import { fileOf, parseModule } from './module/parse';
import { type Fault, readPath } from './paths';

/** What the plugin makes of a module. */
export interface Outcome {
  /** Absent if no call was replaced. */
  readonly output?: { readonly code: string; readonly map: SourceMap };
  readonly faults: readonly Fault[];
}

/** Turns `get(data, '$.a', fallback)` into `name(data, fallback)`, so the other arguments run as they did. */
function replaceCall(source: MagicString, { callee, arguments: [data, path] }: Call, name: string): void {
  source.update(callee.start, callee.end, name);
  source.remove(data.end, path.end);
}

/** Removes each import of typath that only the `replaced` calls used, so that a dev server does not load the engine. */
function dropImports(source: MagicString, replaced: readonly Call[], { mentions }: Usage): void {
  // Code that `eval` runs can name anything.
  if (mentions.has('eval')) return;
  const unexplained = new Map(mentions);
  const explain = (name: string): unknown => unexplained.set(name, unexplained.get(name)! - 1);
  for (const { imported } of replaced) explain(imported.specifier.local.name);
  for (const { start, end, specifiers } of new Set(replaced.map(({ imported }) => imported.declaration))) {
    for (const { local } of specifiers) explain(local.name);
    // The semicolon keeps the statements around it apart.
    if (specifiers.every(({ local }) => !unexplained.get(local.name))) source.update(start, end, ';');
  }
}

function addDefinitions(source: MagicString, replaced: readonly Call[], definitions: Definitions): void {
  const start = replaced.reduce((least, { imported }) => Math.min(least, imported.declaration.start), Infinity);
  // The helpers load when typath did, which matters in a cycle of imports. Functions are hoisted, so they can go last.
  source.appendLeft(start, definitions.importText());
  source.append(`\n${definitions.functionsText()}\n`);
}

/** Replaces the calls of typath in a module that have literal paths. */
export function transform(code: string, id: string): Outcome {
  const module = parseModule(code, id);
  const usage = module && usageOf(module);
  if (!usage) return { faults: [] };
  const source = new MagicString(code);
  const definitions = createDefinitions(code, usage.topLevel);
  const faults: Fault[] = [];
  const replaced: Call[] = [];
  for (const call of usage.calls) {
    const outcome = readPath(call);
    if (outcome?.kind === 'fault') faults.push(outcome);
    const name = outcome && outcome.kind !== 'fault' && definitions.define(outcome);
    if (!name) continue;
    replaceCall(source, call, name);
    replaced.push(call);
  }
  if (!replaced.length) return { faults };
  dropImports(source, replaced, usage);
  addDefinitions(source, replaced, definitions);
  const map = source.generateMap({ source: fileOf(id), hires: 'boundary', includeContent: true });
  return { output: { code: source.toString(), map }, faults };
}
