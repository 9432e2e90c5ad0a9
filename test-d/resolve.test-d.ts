/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is one of the types under test. */
import { expectType } from 'tsd';
import { compileSpec, resolve } from 'typath';
import { type Json, of, type Shop, shop } from './shop';

expectType<string>(resolve(shop, '$.owner.name'));
expectType<{ city: string; prices: number[] }>(resolve(shop, { city: '$.owner.address.city', prices: '$..price' }));
expectType<{ a: { b: [string | undefined, 1, true, null] } }>(
  resolve(shop, { a: { b: ['$.books[-1].title', 1, true, null] } }),
);
expectType<{ text: '$.x'; list: [1, { a: 2 }] }>(
  resolve(shop, { text: { $const: '$.x' }, list: { $const: [1, { a: 2 }] } }),
);
expectType<string | undefined>(resolve(shop, `$.books[${of<number>()}].title`));
expectType<string>(resolve(shop, "$[ 'owner' ].name"));

expectType<Shop>(resolve(shop, { $const: shop }));

// $path
expectType<string | undefined>(resolve(shop, { $path: '$.note.text' }));
expectType<string>(resolve(shop, { $path: '$.note.text', $required: true }));
expectType<string | undefined>(resolve(shop, { $path: '$.note.text', $required: false }));
expectType<string | null>(resolve(shop, { $path: '$.note.text', $default: null }));
expectType<string>(resolve(shop, { $path: '$.owner.name', $default: null }));
expectType<string | number>(resolve(shop, { $path: ['$.note.text', '$.place[0]', '$.opened'] }));
expectType<number[] | string | undefined>(resolve(shop, { $path: ['$..price', '$.note.text'] }));
expectType<string | number[]>(resolve(shop, { $path: ['$.note.text', '$..price'] }));
expectType<number[] | 0>(resolve(shop, { $path: '$..price', $default: 0 }));
expectType<string[]>(resolve(shop, { $path: '$.books[0].tags', $default: [] }));
expectType<'open' | 'closed' | undefined>(resolve(of<typeof shop | null>(), '$.mode'));

// $each
expectType<{ title: string; seller: string; tags: { tag: string }[] }[]>(
  resolve(shop, {
    $each: '$.books[*]',
    $map: { title: '@.title', seller: '$.owner.name', tags: { $each: '@.tags[*]', $map: { tag: '@' } } },
  }),
);
expectType<number[]>(resolve(shop, { $each: "$.pets[?@.kind == 'cat']", $map: '@.lives' }));

// Expressions and the other directives; test/types/specs has these in full.
expectType<{ total: number; first: string | undefined; open: boolean }>(
  resolve(shop, { total: 'sum($..price)', first: 'upper(first($.books[*].title))', open: "$.mode == 'open'" }),
);
expectType<1 | 0>(resolve(shop, { $path: '$.mode', $lookup: { open: 1, closed: 0 } }));
expectType<Record<string, number>>(resolve(shop, { $each: '$.books[*]', $as: 'b', $key: '@.title', $map: '$b.id' }));
expectType<{ text?: string }>(resolve(shop, { text: '$.note.text' }, { omitUndefined: true }));
expectType<number[]>([shop].map(compileSpec<Shop>()({ $pipe: ['$.books[*].tags', 'count(@[*][*])'] })));

// Specs that are not literals.
expectType<unknown>(resolve(shop, of<unknown>()));
expectType<unknown>(resolve(shop, of<any>()));
expectType<unknown>(resolve(shop, of<Json>()));
expectType<unknown>(resolve(shop, of<Record<string, string>>()));
expectType<unknown>(resolve(shop, of<object>()));
expectType<{ city: unknown }>(resolve(shop, of<{ city: string }>()));
expectType<unknown>(resolve(shop, of<{ $path: string[]; $required: boolean }>()));
expectType<unknown[]>(resolve(shop, of<{ $each: string; $map: string }>()));
expectType<{ a: unknown; b: unknown }>(resolve(shop, { a: of<any>(), b: { $path: of<any>() } }));
expectType<{ a: any }>(resolve(of<any>(), { a: '$.a' }));

const loaded = [{ $path: '$.mode' }, { $const: 1 }, { $each: '$.books[*]', $map: '@.id' }, { name: '$.owner.name' }];
expectType<unknown[]>(resolve(shop, loaded));

const toNames = compileSpec({ names: { $each: '$[*]', $map: '@.name' } });
expectType<{ names: string[] }>(toNames(of<{ name: string }[]>()));
expectType<{ names: number[] }>(toNames(of<{ name: number }[]>()));
expectType<unknown>(compileSpec(of<Json>())(shop));
resolve(shop, '$.books[?odd(@.id)]', { functions: { odd: { parameters: [], result: 'logical', call: () => true } } });

// @ts-expect-error -- a typo
resolve(shop, { a: { b: ['$.owner.nmae'] } });
// @ts-expect-error -- a typo in a list
resolve(shop, { $path: ['$.note.text', '$.owner.nmae'] });
// @ts-expect-error -- a typo under $each
resolve(shop, { $each: '$.books[*]', $map: { title: '@.titel' } });
// @ts-expect-error -- '@' outside $map
resolve(shop, { name: '@.owner' });
// @ts-expect-error -- an unknown key
resolve(shop, { name: { $paht: '$.owner' } });
// @ts-expect-error -- a key of another form
resolve(shop, { $path: '$.owner', $map: '@' });
// @ts-expect-error -- no $map
resolve(shop, { $each: '$.books[*]' });
// @ts-expect-error -- not JSON
resolve(shop, { now: new Date() });
// @ts-expect-error -- bad syntax
compileSpec({ name: 'owner.name' });

expectType<{ id: 7n }>(resolve(shop, { id: 7n }));
