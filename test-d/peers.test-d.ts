// Where the semantics agree, `PathValue` gives what the established libraries give.
import type { Object as Toolbelt } from 'ts-toolbelt';
import { expectType } from 'tsd';
import type { PathValue } from 'typath';
import type { Get } from 'type-fest';
import { type Depot, of, type Shop, type Tree } from './shop';

expectType<Get<Shop, 'owner.address'>>(of<PathValue<Shop, '$.owner.address'>>());
expectType<Get<Shop, 'books[0].title'>>(of<PathValue<Shop, '$.books[0].title'>>());
expectType<Get<Shop, 'books.0.isbn'>>(of<PathValue<Shop, '$.books.0.isbn'>>());
expectType<Get<Shop, 'place[1]'>>(of<PathValue<Shop, '$.place[1]'>>());
expectType<Get<Depot, 'stock.pens.count'>>(of<PathValue<Depot, '$.stock.pens.count'>>());
expectType<Get<Tree, 'children[0].children[1].weight'>>(of<PathValue<Tree, '$.children[0].children[1].weight'>>());

expectType<Toolbelt.Path<Shop, ['owner', 'address', 'city']>>(of<PathValue<Shop, ['owner', 'address', 'city']>>());
expectType<Toolbelt.Path<Shop, ['place', 0]>>(of<PathValue<Shop, ['place', 0]>>());
expectType<Toolbelt.Path<Shop, ['note', 'text']>>(of<PathValue<Shop, '$.note.text'>>());
expectType<Toolbelt.Path<Shop, ['mode']>>(of<PathValue<Shop, '$.mode'>>());
