import { expectType } from 'tsd';
import { query } from 'typath';
import { type Book, type Cat, type Dog, type Fish, of, type Pet, shop } from './shop';

expectType<Cat[]>(query(shop, "$.pets[?@.kind == 'cat']"));
expectType<Cat[]>(query(shop, `$.pets[?("cat"==@['kind'])]`));
expectType<(Dog | Fish)[]>(query(shop, "$.pets[?@.kind != 'cat']"));
expectType<(Dog | Fish)[]>(query(shop, "$.pets[?!(@.kind == 'cat')]"));
expectType<(Cat | Dog)[]>(query(shop, "$.pets[?@.kind == 'cat' || @.kind == 'dog']"));
expectType<Fish[]>(query(shop, "$.pets[?@.kind != 'cat' && @.kind != 'dog']"));
expectType<Fish[]>(query(shop, "$.pets[?!(@.kind == 'cat' || @.breed)]"));
expectType<(Cat | Fish)[]>(query(shop, "$.pets[?@.lives || @.name && @.kind == 'fish']"));
expectType<Fish[]>(query(shop, "$.pets[?(@.lives || @.name) && @.kind == 'fish']"));
expectType<number[]>(query(shop, "$.pets[?@.kind == 'cat'].lives"));
expectType<(Cat | Dog)[]>(query(shop, '$.pets[?@.lives, ?@.breed]'));
expectType<Cat[]>(query(shop, "$..[?@.kind == 'cat']"));
expectType<Cat[]>(query(of<Record<string, Pet>>(), "$[?@.kind == 'cat']"));

// An arm is dropped only if it can never pass.
expectType<Dog[]>(query(shop, '$.pets[?@.chip]'));
expectType<Pet[]>(query(shop, '$.pets[?!@.chip]'));
expectType<(Dog | Fish)[]>(query(shop, '$.pets[?!@.lives]'));
expectType<Fish[]>(query(shop, '$.pets[?@.name == null]'));
expectType<Pet[]>(query(shop, '$.pets[?@.name != null]'));
expectType<Pet[]>(query(shop, '$.pets[?@.lives != 9]'));
expectType<Cat[]>(query(shop, '$.pets[?@.lives >= 1.50]'));
expectType<Pet[]>(query(shop, '$.pets[?!(@.lives > 1)]'));
expectType<Dog[]>(query(shop, "$.pets[?@.chip.code == 'x']"));
expectType<Dog[]>(query(shop, "$.pets[?match(@.breed, 'a.*')]"));
expectType<Dog[]>(query(shop, '$.pets[?@.lives == @.fins]'));
expectType<Pet[]>(query(shop, '$.pets[?@.kind == $kind]', { variables: { kind: of<string>() } }));
expectType<Pet[]>(query(shop, `$.pets[?@.kind != '${of<string>()}']`));
expectType<Book[]>(query(shop, "$.books[?@.tags[?@ == 'new'] && length(@.tags) > $.place[0]]"));
expectType<({ on: true } | { on: boolean; n: 1 })[]>(
  query(of<({ on: true } | { on: false } | { on: boolean; n: 1 })[]>(), '$[?@.on == true]'),
);
expectType<{ k: 'a' | 'b' }[]>(query(of<({ k: 'a' | 'b' } | { k: 'a' })[]>(), "$[?@.k != 'a']"));
expectType<{ k?: 'a' }[]>(query(of<({ k?: 'a' } | { k: 'a' })[]>(), "$[?@.k != 'a']"));

// Past 24 tests a filter is still checked, but no longer narrows.
type Times4<Text extends string> = `${Text}${Text}${Text}${Text}`;
type Six = '@.lives||@.lives||@.lives||@.lives||@.lives||@.lives';
expectType<Cat[]>(query(shop, of<`$.pets[?${Times4<`${Six}||`>}!(1==1)]`>()));
expectType<Pet[]>(query(shop, of<`$.pets[?${Times4<`${Six}||`>}@.lives]`>()));

expectType<Dog[]>(query(shop, '$.pets[?@.chip.*]'));

// The value itself.
expectType<(string | number)[]>(query(of<(string | number | null)[]>(), '$[?@ != null]'));
expectType<number[]>(query(of<(string | number | null)[]>(), '$[?@ > 1]'));
expectType<'b'[]>(query(of<('a' | 'b')[]>(), "$[?@ != 'a']"));

// Enums, brands and bigints compare by their values.
enum Kind {
  Round = 'round',
  Flat = 'flat',
}
enum Rank {
  Low,
  High,
}
expectType<{ is: Kind.Round }[]>(query(of<({ is: Kind.Round } | { is: Kind.Flat })[]>(), "$[?@.is == 'round']"));
expectType<{ is: Rank.High }[]>(query(of<({ is: Rank.Low } | { is: Rank.High })[]>(), '$[?@.is != 0]'));
expectType<(string & { brand: 1 })[]>(query(of<(string & { brand: 1 })[]>(), "$[?@ == 'a']"));
expectType<bigint[]>(query(of<bigint[]>(), '$[?@ == 1]'));
expectType<100[]>(query(of<100[]>(), '$[?@ == 1e2]'));
expectType<`id-${string}`[]>(query(of<`id-${string}`[]>(), "$[?@ == 'id-1' || @ != 'id-2']"));

// @ts-expect-error -- a typo in a filter
query(shop, '$.books[?@.prise < 10]');
// @ts-expect-error -- a typo in an argument
query(shop, '$.books[?length(@.tgas) > 1]');
// @ts-expect-error -- a typo from the root
query(shop, '$.books[?@.title == $.owner.nmae]');
// @ts-expect-error -- a typo in a nested filter
query(shop, '$[?@[?@.prise]]');
// @ts-expect-error -- not a kind
query(shop, "$.pets[?@.kind == 'cow']");
// @ts-expect-error -- not a number
query(shop, "$.books[?'9' == @.price]");
// @ts-expect-error -- a missing member is not null
query(shop, '$.books[?@.isbn == null]');
// @ts-expect-error -- a cat has no breed
query(shop, "$.pets[?@.kind == 'cat'].breed");

// A test that no value of the member can pass is a mistake.
type Reading = { at: Date; level: number | null; label: string | number; raw: unknown };
expectType<Reading[]>(query(of<Reading[]>(), "$[?@.label > 'a' && @.label < 9 && @.level <= null && @.raw > 1]"));
expectType<Reading[]>(query(of<Reading[]>(), "$[?match(@.label, 'a') && search(@.raw, 'a')]"));
// @ts-expect-error -- a date is not a string
query(of<Reading[]>(), "$[?@.at > '2020']");
// @ts-expect-error -- a number is not a string
query(of<Reading[]>(), "$[?'5' <= @.level]");
// @ts-expect-error -- null has no order
query(of<Reading[]>(), '$[?@.level < null]');
// @ts-expect-error -- not a string
query(of<Reading[]>(), "$[?search(@.level, '5')]");
