import type { Typed } from './data';

/** The types of real packages, for the mappings below. */
export const realHeader = `
import type Stripe from 'stripe';
import type { PullRequestEvent, PushEvent, WebhookEvent } from '@octokit/webhooks-types';`;

/** Mappings on the types of Stripe and of GitHub's webhooks. */
export const mappings: Typed[] = [
  [
    `of<Stripe.Charge[]>().map(compileSpec<Stripe.Charge>()({
      $comment: 'Amounts arrive in cents.',
      status: { $path: '$.status', $lookup: { succeeded: 'paid', pending: 'open' }, $default: 'failed' },
      amount: { $path: 'divide($.amount, 100)', $required: true },
      currency: 'upper($.currency)',
      mail: 'coalesce($.receipt_email, $.billing_details.email)',
      at: 'date(multiply($.created, 1000))',
      customer: { $if: "type($.customer) == 'string'", $then: '$.customer', $else: '$.customer.id' },
      card: "concat($.payment_method_details.card.brand, ' ', $.payment_method_details.card.last4)",
      refunded: 'sum($.refunds.data[*].amount)',
      source: "'stripe'",
    }, { omitUndefined: true }))`,
    `{ status: 'paid' | 'open' | 'failed'; amount: number; currency: string; mail?: string; at?: string;
       customer?: string; card: string; refunded: number; source: 'stripe' }[]`,
  ],
  [
    `resolve(of<Stripe.Invoice>(), {
      address: "join($.customer_address['line1', 'postal_code', 'city'], ', ')",
      notes: { $each: '$.custom_fields[*]', $key: 'lower(@.name)', $map: '@.value' },
      taxes: { $pipe: [
        { $each: '$.lines.data[*]', $as: 'line',
          $map: { $each: '@.taxes[?@.amount > $least]', $map: { line: '$line.id', cents: '@.amount' } } },
        '@[*][*]',
        { rows: '@', total: 'sum(@[*].cents)' },
      ] },
    }, { variables: { least: 0 } })`,
    `{ address: string; notes: Record<string, string>;
       taxes: { rows: { line: string; cents: number }[]; total: number } }`,
  ],
  [
    `resolve(of<Stripe.Event>(), {
      $if: "$.type == 'charge.succeeded'",
      $then: { id: '$.id', cents: '$.data.object.amount' },
      $else: { $if: "$.type == 'invoice.paid'", $then: { id: '$.id', cents: '$.data.object.amount_paid' } },
    })`,
    '{ id: string; cents: number } | undefined',
  ],
  [
    `resolve(of<PushEvent>(), {
      branch: "replace($.ref, 'refs/heads/', '')",
      isTag: "starts_with($.ref, 'refs/tags/')",
      authors: 'sort(unique($.commits[*].author.email))',
      files: "count($.commits[*]['added', 'modified'][*])",
      commits: { $each: '$.commits[?@.distinct == true]', $key: 'substring(@.id, 0, 7)',
        $map: "first(split(@.message, ':'))" },
    })`,
    '{ branch: string; isTag: boolean; authors: (string | null)[]; files: number; commits: Record<string, string | undefined> }',
  ],
  [
    `resolve(of<PullRequestEvent>(), {
      title: "concat('#', $.number, ' ', trim($.pull_request.title))",
      bug: "first($.pull_request.labels[?lower(@.name) == 'bug'].color)",
      state: { $path: '$.pull_request.state', $lookup: { open: 1, closed: 0 } },
      label: { $if: "$.action == 'assigned'", $then: '$.assignee.login', $else: null },
    })`,
    '{ title: string; bug: string | undefined; state: 1 | 0; label: string | null }',
  ],
  [
    `resolve(of<WebhookEvent>(), { who: "coalesce($.sender.login, 'nobody')", where: 'lower($.repository.full_name)' })`,
    '{ who: string; where: string | undefined }',
  ],
];

/** Typos in such mappings, with what the compiler says. */
export const typos: [statement: string, sentence: string][] = [
  ["compileSpec<Stripe.Charge>()({ mail: 'lower($.billing_details.emial)' })", "did you mean 'email'?"],
  [
    "resolve(of<Stripe.Invoice>(), { $each: '$.lines.data[*]', $as: 'line', $map: 'divide($line.amonut, 100)' })",
    "no member 'amonut' at $line",
  ],
  ["resolve(of<PushEvent>(), { $pipe: ['$.commits[*].author', 'unique(@[*].mail)'] })", "no member 'mail' at @[*]"],
  [
    `resolve(of<Stripe.Event>(), { $if: "$.type == 'charge.succeded'", $then: 1 })`,
    "can never equal 'charge.succeded'",
  ],
];
