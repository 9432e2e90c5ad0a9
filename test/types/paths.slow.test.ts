import { describe, expect, test } from 'vitest';
import { createProject, diagnoseEach, versions } from './support/project';

const project = createProject('paths');

const header = `
import type Stripe from 'stripe';
import type { Paths, PathsTo } from 'typath';
import type { Paths as DottedPaths, PathsTo as DottedPathsTo } from 'typath/dot';
type Same<Left, Right> = (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;
declare function same<Left, Right>(...differs: Same<Left, Right> extends true ? [] : [never]): void;
declare function invoice(path: Paths<Stripe.Invoice>): void;
declare function dotted(path: DottedPaths<Stripe.Invoice>): void;
declare const index: number;
interface Post { id: number; 'a.b': string; 'first name'?: string; tags: string[]; at: [number, ...string[]] }`;

const valid = [
  "invoice('$');",
  "invoice('$.customer.invoice_settings.default_payment_method.card.last4');",
  "invoice('$.lines.data[0].period.end');",
  'invoice(`$.lines.data[${index}].amount`);',
  "invoice('$.customer.metadata.plan');",
  "dotted('customer.address.city');",
  'dotted(`lines.data.${index}.amount`);',
  "same<PathsTo<Post, number>, '$.id' | '$.at[0]'>();",
  "same<DottedPathsTo<Post, number>, 'id' | 'at.0'>();",
  "same<DottedPaths<Post, 1>, 'id' | \"['a.b']\" | 'first name' | 'tags' | 'at'>();",
  "same<DottedPaths<{ rows: { n: 1 }[] }>, 'rows' | `rows.${number}` | `rows.${number}.n`>();",
  'same<DottedPaths<{ n: 1 }[]>, `${number}` | `${number}.n`>();',
  "same<DottedPaths<{ a: { 'b.c': 1 } }>, 'a' | \"a['b.c']\">();",
  'same<DottedPaths<string>, never>();',
  "same<Paths<{ a: { n?: 1 } | null | void }>, '$' | '$.a' | '$.a.n'>();",
];

const refused = [
  "invoice('$.customer.invoice_settings.default_payment_method.card.last5');",
  "invoice('$.lines.data[0].period.ends');",
  "dotted('$.id');",
  "dotted('lines.data.0.amont');",
];

describe.each(versions)('on TypeScript %s', (version) => {
  test('Paths lists the paths of a type, and no others', () => {
    const statements = [...valid, ...refused];
    const diagnostics = diagnoseEach(project, header, statements, version);
    expect(statements.filter((_, index) => diagnostics[index].length > 0)).toEqual(refused);
  });
});

// The time goes to a comparison of literals with patterns, which no count shows, so the test is for what prevents it.
test("the paths of Stripe's invoice stay within their budget, with no bare pattern", () => {
  const { diagnostics, instantiations } = project.compile({
    'cases.ts': `
      import type Stripe from 'stripe';
      import type { Paths } from 'typath';
      export const path: Paths<Stripe.Invoice> = '$.id';
      type Holed = Extract<Paths<Stripe.Invoice>, \`$.lines.data[\${string}].amount\`>;
      export const isMarked: [Holed extends \`$\${infer Rest}\` ? Rest : 'marked'] = ['marked'];`,
  });
  expect(diagnostics).toEqual([]);
  expect(instantiations).toBeLessThan(600_000);
});
