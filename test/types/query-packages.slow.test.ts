import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, versions } from './support/project';

const project = createProject('query-packages');

const HEADER = `
import type { IssuesEvent, PullRequest, WebhookEvent } from '@octokit/webhooks-types';
import type { APIGatewayProxyEvent, DynamoDBStreamEvent } from 'aws-lambda';
import type { Deployment } from 'kubernetes-types/apps/v1';
import type { Container, PodList } from 'kubernetes-types/core/v1';
import type Stripe from 'stripe';
import { compile, declared, first, nodes, query, removeIn, update, updateIn } from 'typath';
import { functions } from 'typath/functions';
import { compile as generate } from 'typath/jit';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, ...wrong: Same<Actual, Expected> extends true ? [] : [never]) => void;
declare const invoices: Stripe.Invoice[];
declare const events: Stripe.Event[];
declare const hooks: WebhookEvent[];
declare const issues: IssuesEvent[];
declare const pulls: PullRequest[];
declare const requests: APIGatewayProxyEvent[];
declare const stream: DynamoDBStreamEvent;
declare const deployment: Deployment;
declare const pods: PodList;`;

/** What holds with and without `strict`. */
const COMMON = `
is<string[]>()(query(invoices, '$[?@.customer_email != null].customer_email'));
is<string[]>()(query(invoices, "$[?type(@.customer) == 'string'].customer", { functions }));
is<Stripe.Customer[]>()(query(invoices, "$[?@.customer.email && @.customer.object == 'customer'].customer"));
is<Stripe.Invoice[]>()(query(events, "$[?@.type == 'invoice.paid'].data.object"));
is<number[]>()(query(events, '$[?@.type == $type].data.object.amount_due', { variables: { type: 'invoice.paid' } }));
is<string[]>()(query(hooks, "$[?@.action == 'edited' && @.pull_request.body != null].pull_request.body"));
is<string[]>()(query(issues, "$[?@.action == 'labeled' && match(@.label.name, 'bug.*')].label.name"));
is<string[]>()(query(requests, "$[?@.httpMethod == 'POST' && @.body != null].body"));
is<string[]>()(query(stream, "$.Records[?@.eventName == 'INSERT'].dynamodb.NewImage.id.S"));
is<Container[]>()(query(deployment, '$.spec.template.spec.containers[?!@.resources.limits]'));
is<string[]>()(query(declared(deployment), '$..containers[?@.name == $name].image', { variables: { name: 'web' } }));
is<string[]>()(compile<PodList>()("$.items[?@.status.phase != 'Running'].metadata.name").query(pods));
is<number[]>()([pulls].flatMap(generate<PullRequest[]>()('$[?@.draft == false].number').query));
update(pods, "$.items[*].metadata.labels['team']", (team) => team ?? 'none', { create: true });
updateIn(invoices, "$[?@.status == 'draft'].status", () => 'open');
removeIn(deployment, "$.spec.template.spec.containers[*].env[?starts_with(@.name, 'DEBUG')]", { functions });

// @ts-expect-error
query(events, "$[?@.type == 'invoice.payed']");
// @ts-expect-error
query(invoices, '$[?@.created > $since]', { variables: { since: new Date() } });
// @ts-expect-error
query(pods, "$.items[?match(@.metadata.name, '(?i)web')]");
// @ts-expect-error
compile<Deployment>()('$.spec.template.spec.containers[*].imag');

export const forPods = compile<PodList>();
export const byName = forPods('$.items[?@.metadata.name == $name]');
export const findByName = byName.first;
export const mails = generate("$[?type(@.mail) == 'string'].mail", { functions });
export const findMails = mails.query;
export const ids = <T extends { id: string }>(page: Stripe.ApiList<T>) => query(page, '$.data[*].id');
export const byId = <T extends { id: string }>(page: Stripe.ApiList<T>, id: string) =>
  first(page, '$.data[?@.id == $id]', { variables: { id } });
export const places = <T>(page: Stripe.ApiList<T>) => nodes(page, '$.data[*]');
export const last = <T>(page: Stripe.ApiList<T>): T | undefined => first(page, '$.data[-1]');
export const run = <P extends string>(path: P, name: string) => query(pods, path, { variables: { name } });
declare const page: Stripe.ApiList<Stripe.Customer>;
is<string[]>()(ids(page));
is<Stripe.Customer | undefined>()(byId(page, 'cus_1'));`;

const STRICT = `
// @ts-expect-error
query(pulls, '$[?!@.draft]');
is<string[]>()(query(pulls, '$[?@.merged_at > "2024"].merged_at'));`;

describe.each(versions)('TypeScript %s', (version) => {
  test.each([true, false])(
    'types queries on real packages and declares them by public names, with strict %s',
    (strict) => {
      const emit = {
        strict,
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        rootDir: '.',
        outDir: 'emitted',
      };
      const source = HEADER + COMMON + (strict ? STRICT : '');
      const { diagnostics } = project.compile({ 'user.ts': source }, version, emit);
      expect(diagnostics.map(({ line, message }) => [source.split('\n')[line - 1], message])).toEqual([]);
      const emitted = readFileSync(join(project.directory, 'emitted/user.d.ts'), 'utf8');
      expect(emitted).toContain('QueryValue<Stripe.ApiList<T>, "$.data[*].id"');
      expect(emitted).not.toMatch(/import\("\.|infer /);
    },
  );
});
