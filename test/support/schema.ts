import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import * as typath from 'typath';

const schema = JSON.parse(readFileSync(new URL('../../spec.schema.json', import.meta.url), 'utf8'));

/** Whether the JSON Schema that typath ships takes `spec`. */
export const fitsSchema = new Ajv({ ownProperties: true, strictTypes: false }).compile(schema);

/** Fails unless the schema takes `spec`, as a config file would hold it. */
export function assertFitsSchema(spec: unknown) {
  const saved = JSON.stringify(spec, (name, value) =>
    name === '$const' ? null : typeof value === 'bigint' ? 0 : value,
  );
  assert.ok(fitsSchema(JSON.parse(saved)), `the schema refuses ${saved}: ${JSON.stringify(fitsSchema.errors)}`);
}

/** `compileSpec`, which also holds the schema to take each spec that it takes. */
export function compileSpec(spec, options?) {
  const compiled = typath.compileSpec(spec, options);
  assertFitsSchema(spec);
  return compiled;
}

/** `resolve`, with the same check. */
export function resolve(data, spec, options?) {
  compileSpec(spec, options);
  return typath.resolve(data, spec, options);
}
