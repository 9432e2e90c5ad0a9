// `get` and `set` of both grammars on the types of real packages.
import type { PullRequestEvent, WebhookEvent } from '@octokit/webhooks-types';
import type { APIGatewayProxyEvent } from 'aws-lambda';
import type { Deployment } from 'kubernetes-types/apps/v1';
import type { ObjectMeta } from 'kubernetes-types/meta/v1';
import type Stripe from 'stripe';
import { expectType } from 'tsd';
import { get, set, setIn } from 'typath';
import * as dot from 'typath/dot';
import { of } from './shop';

const deployment = of<Deployment>();
expectType<string | undefined>(get(deployment, '$.spec.template.spec.containers[0].image'));
expectType<string | undefined>(dot.get(deployment, "metadata.labels['app.kubernetes.io/name']"));
expectType<number | undefined>(dot.get(deployment, `spec.template.spec.containers.${of<number>()}.ports.0.hostPort`));
export const scaled = setIn(deployment, '$.spec.replicas', 3);
// @ts-expect-error -- a typo
get(deployment, '$.spec.template.spec.containers[0].imag');
// @ts-expect-error -- not a number
dot.set(deployment, 'spec.replicas', '3');

const invoice = of<Stripe.Invoice>();
expectType<number | undefined>(get(invoice, '$.lines.data[0].amount'));
expectType<string | null | undefined>(dot.get(invoice, 'customer.email'));
// @ts-expect-error -- a typo
dot.get(invoice, 'customer_address.ctiy');

expectType<string>(get(of<PullRequestEvent>(), '$.pull_request.head.ref'));
expectType<string | undefined>(dot.get(of<WebhookEvent>(), 'repository.owner.login'));
// @ts-expect-error -- a typo
get(of<WebhookEvent>(), '$.repository.onwer');

expectType<string>(get(of<APIGatewayProxyEvent>(), '$.requestContext.identity.sourceIp'));
expectType<string | undefined>(dot.get(of<APIGatewayProxyEvent>(), 'headers.content-type'));

// Generic code on them.
export function label<Resource extends { metadata?: ObjectMeta }>(resource: Resource, name: string, value: string) {
  const old: string | undefined = get(resource, ['metadata', 'labels', name]);
  // @ts-expect-error -- a typo
  get(resource, '$.metadata.lables');
  return [old, set(resource, ['metadata', 'labels', name], value)] as const;
}
export const firstOf = <Item>(list: Stripe.ApiList<Item>): Item | undefined => get(list, '$.data[0]');
export const firstId = <Item extends { id: string }>(list: Stripe.ApiList<Item>) => dot.get(list, 'data.0.id');
expectType<string | undefined>(firstId(invoice.lines));
export const sender = <Event extends PullRequestEvent>(event: Event): string => get(event, '$.sender.login');
