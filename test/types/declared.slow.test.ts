import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, diagnoseEach, versions } from './support/project';

const project = createProject('declared');
const EMIT = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' };

const header = `
import type { WebhookEvent } from '@octokit/webhooks-types';
import type { APIGatewayProxyEvent } from 'aws-lambda';
import type { Deployment } from 'kubernetes-types/apps/v1';
import type Stripe from 'stripe';
import { compile, type Declared, declared, first, get, query, remove, resolve, update, updateIn } from 'typath';
declare const deployment: Deployment;
declare const invoice: Stripe.Invoice;
declare const webhook: WebhookEvent;
declare const request: APIGatewayProxyEvent;
declare function of<Value>(): Value;
type Same<Left, Right> = (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Got>(got: Got, ...differs: Same<Got, Wanted> extends true ? [] : [never]) => void;
interface Open { id: number; a: unknown; b: any; c: {}; d: object; inner: { id: 7; e: unknown[] } }
interface Signed { byName: Record<string, { size: number }>; rest: { [name: string]: unknown; known: { on: true } } }
interface Chain<Value> { value: Value; next: Chain<[Value]> }`;

const realCalls = [
  "is<string[]>()(query(declared(deployment), '$..containers[*].image'));",
  "is<number[]>()(query(declared(deployment), '$.spec..containerPort'));",
  'is<string[]>()(query(declared(deployment), "$..env[?@.name == \'MODE\'].value"));',
  "is<(number | null)[]>()(query(declared(invoice), '$..price.unit_amount'));",
  "is<(string | null)[]>()(query(declared(invoice), '$..postal_code'));",
  "is<number | undefined>()(first(declared(invoice), '$..lines.data[*].amount'));",
  "is<string[]>()(query(declared(webhook), '$..full_name'));",
  "is<string[]>()(query(declared(webhook), '$..labels[*].name'));",
  "is<string[]>()(query(declared(request), '$..sourceIp'));",
  "is<string[]>()(query(declared(request), '$..headers.host'));",
];

const valid = [
  ...realCalls,
  "is<unknown[]>()(query(deployment, '$..containers[*].image'));",
  'is<string[]>()(query(declared(deployment), "$..[?@.name == \'web\'].image"));',
  "is<number[]>()(query(declared(invoice), '$..[?@.amount_due > 0].amount_paid'));",
  "is<(string | number)[]>()(query(declared(deployment), \"$..['containerPort', 'mountPath']\"));",
  "is<string[]>()(query(declared(deployment), '$.spec.template.spec.containers[?@..secretKeyRef].name'));",
  "update(declared(deployment), '$..containers[*].image', (image) => image.replace(':latest', ':1'));",
  "update(declared(deployment), '$..containers[?@.tty == true]', (container) => ({ ...container, tty: false }));",
  "export const next: Deployment = updateIn(declared(deployment), '$..containerPort', (port) => port + 1);",
  "remove(declared(deployment), '$..livenessProbe');",
  "is<{ images: string[] }>()(resolve(declared(deployment), { images: '$..containers[*].image' }));",
  "is<number[][]>()(resolve(declared(deployment), { $each: '$..containers[*]', $map: '@..containerPort' }));",
  "is<number[][]>()(resolve(declared(deployment), { $each: '$..containers[*]', $as: 'box', $map: '$box..containerPort' }));",
  "is<string[]>()(compile('$..containers[*].image').query(declared(deployment)));",
  "is<string[]>()(compile<Declared<Deployment>>()('$..containers[*].image').query(deployment));",
  "is<string | undefined>()(get(declared(deployment), '$.metadata.name'));",

  // Open parts are passed over, unless the query can mean nothing else.
  "is<number[]>()(query(declared(of<Open>()), '$..id'));",
  "is<unknown[]>()(query(declared(of<Open>()), '$..a'));",
  "is<7[]>()(query(declared(of<Open>()), '$..*.id'));",
  "is<7[]>()(query(declared(of<Open>()), '$..[?@.id != 1].id'));",
  "is<1[]>()(query(declared(of<{ a: 1; b: { a: unknown }; c: { a: any[] | Record<string, any> } }>()), '$..a'));",
  "is<unknown[]>()(query(declared(of<Record<string, unknown>>()), '$..*'));",
  "is<unknown[]>()(query(declared(of<unknown[]>()), '$..[?@.id]'));",
  "is<number[]>()(query(declared(of<{ gone?: void; none: null; part: { id?: number }; a: unknown }>()), '$..id'));",
  "is<number[]>()(query(declared(invoice), '$..amount_due'));",
  'is<(string | null)[]>()(query(declared(invoice), "$..[?@.object == \'customer\'].email"));',
  "is<unknown[]>()(query(declared(of<Open>()), '$.d..id'));",
  "is<unknown[]>()(query(declared(of<Chain<1>>()), '$..value'));",
  "is<number[]>()(query(declared(of<Signed>()), '$..size'));",
  "is<true[]>()(query(declared(of<Signed>()), '$..on'));",
  "is<number[]>()(query(declared(of<Signed>()), '$..byName.any.size'));",
  "is<number[]>()(query(declared(of<Signed>()), '$..[?@.size > 1].size'));",

  // Any data can be declared.
  "is<number[]>()(query(declared(of<Open[]>()), '$..id'));",
  "is<number[]>()(query(declared(of<Open | null | undefined>()), '$..id'));",
  "is<number[]>()(query(declared(of<Record<string, Open>>()), '$..id'));",
  "is<number[]>()(query({ wrapped: declared(of<Open>()) }, '$.wrapped..id'));",
  "is<number[]>()(query(declared(of<[string, Open]>()), '$..id'));",
  "is<string[]>()(query(declared(of<[number?, string?]>()), '$[1:]'));",
  "is<string[]>()(query(declared(of<[number, string]>()), '$[-1]'));",
  "is<string[]>()(query(declared(of<[number, string]>()), '$[1:]'));",
  "is<unknown[]>()(query(declared(of<unknown>()), '$..id'));",
  "is<any[]>()(query(declared(of<any>()), '$..id'));",
  "is<unknown[]>()(query(of<Record<PropertyKey, Open>>(), '$..id'));",
  'is<undefined>()(declared(undefined));',

  // It is its data, and it can be exported.
  'export const same = <Data>(data: Data): Data => declared(data);',
  'export const marked = declared(deployment);',
  'export const mark = <Data>(data: Data) => declared(data);',
  "export const images = (given: Deployment) => query(declared(given), '$..containers[*].image');",
  "export const ids = <Row extends Open>(row: Row): number[] => query(declared(row), '$..id');",
];

const refused = [
  ["query(declared(deployment), '$..containers[*].imag');", 'image'],
  ["query(declared(deployment), '$..contianers');", "no member 'contianers'"],
  ['query(declared(deployment), "$..[?@.nmae == \'web\']");', "no member 'nmae'"],
  ["query(declared(invoice), '$..amount_deu');", "no member 'amount_deu'"],
  ["query(declared(webhook), '$..ful_name');", "no member 'ful_name'"],
  ["query(declared(request), '$..sourceIP');", "no member 'sourceIP'"],
  ["query(declared(of<Signed>()), '$..any');", "no member 'any'"],
  ["update(declared(deployment), '$..containerPort', (port) => `${port}`);", "'number'"],
  [
    "resolve(declared(deployment), { $each: '$..containers[*]', $map: '@..contanerPort' });",
    "no member 'contanerPort'",
  ],
];

const statements = [...valid, ...refused.map(([statement]) => statement)];

describe.each(versions)('declared on TypeScript %s', (version) => {
  let messages;
  beforeAll(() => {
    const diagnostics = diagnoseEach(project, header, statements, version, EMIT);
    messages = diagnostics.map((found) => found.map(({ message }) => message));
  });

  test.each(valid)('%s', (statement) => expect(messages[statements.indexOf(statement)]).toEqual([]));

  test.each(refused)('refuses %s', (statement, words) => {
    expect(messages[statements.indexOf(statement)]).toEqual([expect.stringContaining(words)]);
  });
});

test('ten calls on the four real types stay within their budget', () => {
  const { diagnostics, instantiations } = project.compile({ 'cases.ts': [header, ...realCalls].join('\n') });
  expect(diagnostics).toEqual([]);
  expect(instantiations).toBeLessThan(600_000);
});
