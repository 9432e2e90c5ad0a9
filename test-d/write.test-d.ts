import { expectType } from 'tsd';
import { type PathInput, type PathNode, remove, removeIn, set, setIn, unset, unsetIn, update, updateIn } from 'typath';
import { type Cat, depot, type Depot, of, type Shop, shop } from './shop';

expectType<Shop>(set(shop, '$.books[0].price', 9));
expectType<Shop>(setIn(shop, ['books', 0, 'price'], 9));
expectType<boolean>(unset(shop, '$.books[0].isbn'));
expectType<Shop>(unsetIn(shop, '$.books[0]'));
set(shop, '$.mode', 'closed');
set(shop, '$.place', [1, 'a']);
set(shop, '$.note', null);
set(depot, '$.stock.pens', { count: 1 });
set(shop, of<string>(), Symbol());
set({}, '$.lockers.90210.open', true);
set(of<{ format: (amount: number) => string }>(), '$.format', (amount) => amount.toFixed());

expectType<number>(of<PathInput<Shop, '$.books[0].price'>>());
expectType<string>(of<PathInput<Shop, '$.note.text'>>());
expectType<number>(of<PathInput<Shop, '$.pets[0].lives'>>());
expectType<{ count: number }>(of<PathInput<Depot, '$.stock.pens'>>());
expectType<string | undefined>(of<PathInput<{ a: string | undefined }, '$.a'>>());
expectType<string | undefined>(of<PathInput<(string | undefined)[], '$[0]'>>());
expectType<string>(of<PathInput<[undefined, string], '$[1]'>>());
expectType<boolean>(of<PathInput<{ 1: boolean }, '$.1'>>());
expectType<unknown>(of<PathInput<unknown, '$.a'>>());
expectType<Shop>(of<PathInput<Shop, '$'>>());

// @ts-expect-error -- not a number
set(shop, '$.books[0].price', '9');
// @ts-expect-error -- not a mode
setIn(shop, '$.mode', 'ajar');
// @ts-expect-error -- an element can be missing, but cannot be undefined
set(shop, '$.books[0]', undefined);
// @ts-expect-error -- the value must fit each of the paths
set(shop, of<'$.owner.name' | '$.books[0].price'>(), 9);
// @ts-expect-error -- the value must fit each of the keys
set(shop, ['books', 0, of<'title' | 'price'>()], 9);

// Only the copying forms may change the root and what is readonly.
setIn(shop, '$', shop);
setIn(shop, '$.books[0].id', 1);
setIn(of<readonly number[]>(), '$[0]', 1);
unsetIn(of<{ readonly a?: 1 }>(), '$.a');
set(of<{ readonly inner: { open: boolean } }>(), '$.inner.open', true);
// @ts-expect-error -- the root
set(shop, '$', shop);
// @ts-expect-error -- readonly
set(shop, '$.books[0].id', 1);
// @ts-expect-error -- readonly
set(shop, ['books', 0, 'id'], 1);
// @ts-expect-error -- readonly
unset(of<{ readonly a?: 1 }>(), '$.a');
// @ts-expect-error -- a readonly array
set(of<readonly number[]>(), '$[0]', 1);
// @ts-expect-error -- a readonly index signature
set(of<Readonly<Record<string, number>>>(), '$.a', 1);
// @ts-expect-error -- a readonly numeric key
set(of<{ readonly 1: number }>(), '$.1', 1);
// @ts-expect-error -- a getter alone
set(of<{ get total(): number }>(), '$.total', 1);
// @ts-expect-error -- the length of an array
setIn(shop, '$.books.length', 0);

// Writes by query.
expectType<number>(update(shop, '$.books[*].price', (price) => price * 2));
expectType<Shop>(updateIn(shop, '$..price', (price) => price * 2));
expectType<number>(remove(shop, '$.books[?@.price > 10]'));
expectType<Shop>(removeIn(shop, '$.books[0,2]'));
update(shop, "$.pets[?@.kind == 'cat']", (cat, node) => {
  expectType<Cat>(cat);
  expectType<PathNode<Cat>>(node);
  return { ...cat, lives: 9 };
});
update(shop, "$.pets[?@.kind == 'cat']", ({ name }) => ({ kind: 'cat', name, lives: 9 }));
update(shop, '$.mode', () => 'closed');
update(shop, '$.mode', (mode) => (mode === 'open' ? 'closed' : 'open'));
update(shop, '$.place', () => [1, 'a']);
update(shop, of<string>(), (value) => expectType<unknown>(value));
// @ts-expect-error -- not a number
update(shop, '$.books[*].price', (price) => `${price}`);
// @ts-expect-error -- a typo
removeIn(shop, '$.books[*].prise');
