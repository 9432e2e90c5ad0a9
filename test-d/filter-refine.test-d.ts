import { expectType } from 'tsd';
import { first, nodes, type PathNode, query, update, updateIn } from 'typath';
import { functions, lower, type } from 'typath/functions';
import { type Cat, type Dog, of, type Pet, shop } from './shop';

interface User {
  id: number;
  mail: string | null;
  nick?: string | null;
  role: 'admin' | 'guest' | 'bot';
  on: boolean;
  home: { city: string | null } | null;
  tags: (string | null)[];
}
declare const users: User[];

// The member that is selected after a filter has the values that can pass it.
expectType<string[]>(query(users, '$[?@.mail != null].mail'));
expectType<string[]>(query(users, "$[?null != @['mail']].mail"));
expectType<string[]>(query(users, "$[?@.mail != null]['mail']"));
expectType<null[]>(query(users, '$[?@.mail == null].mail'));
expectType<string[]>(query(users, '$[?!(@.mail == null)].mail'));
expectType<string[]>(query(users, '$[?@.nick != null].nick'));
expectType<(string | null)[]>(query(users, '$[?@.nick].nick')); // A member that is null exists.
expectType<string[]>(query(users, "$[?@.mail > 'm'].mail"));
expectType<string[]>(query(users, "$[?match(@.mail, 'a.*')].mail"));
expectType<string[]>(query(users, '$[?length(@.mail) > 3].mail'));
expectType<('admin' | 'bot')[]>(query(users, "$[?@.role != 'guest'].role"));
expectType<true[]>(query(users, '$[?@.on == true].on'));
expectType<string[]>(query(users, '$[?@.tags[0] != null].tags[0]'));
expectType<(string | null)[]>(query(users, '$[?@.tags[0] != null].tags[1]'));
expectType<(string | null)[]>(query(users, '$[?@.tags[0] != null].tags[*]'));
expectType<(string | number)[]>(query(users, "$[?@.mail != null]['mail', 'id']"));
expectType<string[]>(query({ users }, '$..[?@.id && @.mail != null].mail'));
expectType<string | undefined>(first(users, '$[?@.mail != null].mail'));
expectType<PathNode<string>[]>(nodes(users, '$[?@.mail != null].mail'));

// At any depth, and for the objects on the way.
expectType<{ city: string | null }[]>(query(users, '$[?@.home.city].home'));
expectType<string[]>(query(users, '$[?@.home.city != null].home.city'));
expectType<User['home'][]>(query(users, '$[?@.home.city != null].home')); // What is missing is not null.

// Through &&, || and !.
expectType<string[]>(query(users, '$[?@.id > 1 && @.mail != null].mail'));
expectType<(string | null)[]>(query(users, '$[?@.id > 1 || @.mail != null].mail'));
expectType<string[]>(query(users, '$[?!(@.id > 1 || @.mail == null)].mail'));
expectType<(string | null)[]>(query(users, '$[?!(@.id > 1 && @.mail == null)].mail'));
expectType<('admin' | 'bot')[]>(query(users, "$[?@.role == 'admin' || @.role == 'bot' && @.id > 1].role"));
expectType<('admin' | 'bot')[]>(query(users, "$[?@.role == 'admin', ?@.role == 'bot'].role"));
expectType<(string | null)[]>(query(users, '$[?@.mail != null, 0].mail'));
expectType<string[]>(query(shop, "$.pets[?@.kind == 'cat' || @.name != null].name"));

// Nested discriminants.
type A = { t: 'a'; x: number };
type B = { t: 'b'; x: string; y: 1 };
declare const messages: { id: number; body: A | B; outer: { body: A | B } }[];
expectType<number[]>(query(messages, "$[?@.body.t == 'a'].body.x"));
expectType<B[]>(query(messages, "$[?@.body.t != 'a'].body"));
expectType<string[]>(query(messages, '$[?@.body.y].body.x'));
expectType<number[]>(query(messages, '$[?!@.outer.body.y].outer.body.x'));
expectType<(string | number)[]>(query(messages, "$[?@.body.t == 'a'].outer.body.x"));
expectType<('a' | number)[]>(query(messages, "$[?@.body.t == 'a'].body.*"));
expectType<number[]>(query(messages, "$[?@.body.t == 'a'].body['x', 'y']"));

// Two holes may hold different names.
declare const name: string;
expectType<(string | null)[]>(query(of<Record<string, string | null>[]>(), `$[?@['${name}'] != null]['${name}']`));

// By `type()`, under any name, and by the other functions of the library.
declare const cells: { v: string | number | null | string[] | { a: 1 } | Date; raw: unknown }[];
expectType<string[]>(query(cells, "$[?type(@.v) == 'string'].v", { functions }));
expectType<(string[] | { a: 1 })[]>(query(cells, "$[?type(@.v) == 'array' || 'object' == type(@.v)].v", { functions }));
expectType<number[]>(query(cells, "$[?kind(@.v) == 'number'].v", { functions: { kind: type } }));
expectType<(number | null)[]>(query(of<(string | number | null)[]>(), "$[?type(@) != 'string']", { functions }));
expectType<string[]>(query(cells, "$[?type(@.raw) == 'string'].raw", { functions }));
expectType<unknown[]>(query(cells, "$[?type(@.raw) != 'string'].raw", { functions }));
expectType<unknown[][]>(query(of<unknown[]>(), "$[?type(@) == 'array']", { functions }));
expectType<string[]>(query(users, "$[?lower(@.mail) == 'a'].mail", { functions: { lower } }));
expectType<string[]>(query(users, "$[?ends_with(@.mail, '.org')].mail", { functions }));
expectType<Dog[]>(query(shop, "$.pets[?starts_with(@.breed, 'pug')]", { functions }));
expectType<(string | number)[]>(
  query(of<(string | number)[]>(), "$[?type(@) == 'string']", {
    functions: { type: { parameters: ['value'], result: 'value', call: (value) => `${value}` } },
  }),
);

// By variables, and by the root.
expectType<Cat[]>(query(shop, '$.pets[?@.kind == $kind]', { variables: { kind: 'cat' } }));
expectType<Cat[]>(query(shop, '$.pets[?@.kind == $like.kind]', { variables: { like: of<Cat>() } }));
expectType<string[]>(query(users, '$[?@.mail == $mail].mail', { variables: { mail: name } }));
expectType<Dog[]>(query(of<{ wanted: 'dog'; pets: Pet[] }>(), '$.pets[?@.kind == $.wanted]'));

// An object keeps its declared type, so that its members can be assigned to.
expectType<User[]>(query(users, "$[?@.mail != null && @.role == 'guest']"));
for (const user of query(users, '$[?@.mail != null]')) user.mail = null;

// The callback of `update` gets the refined type, and may return the declared one.
update(users, '$[?@.mail != null].mail', (mail) => (expectType<string>(mail), null));
updateIn(users, "$[?@.role == 'guest'].role", (role) => (expectType<'guest'>(role), 'admin'));
update(users, "$[?@.role == 'guest']", (user) => ({ ...user, role: 'admin' }));
update(users, '$[*].tags[?@ != null]', (tag) => (expectType<string>(tag), null));
update(shop, "$.pets[?@.kind == 'cat']", ({ name }) => ({ kind: 'dog', name, breed: 'pug' }));
update(shop, "$..[?@.kind == 'cat']", ({ name }) => ({ kind: 'fish', name, fins: 2 }));
// @ts-expect-error -- not a mail
update(users, '$[?@.mail != null].mail', () => 1);
// @ts-expect-error -- other places below hold numbers, but none that holds a cat
update(shop, "$..[?@.kind == 'cat']", () => 1);
// @ts-expect-error -- the name of a cat cannot be null
update(shop, "$.pets[?@.kind == 'cat'].name", () => null);
