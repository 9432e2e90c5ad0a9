import type { Leaf, List, Present } from '../data/shapes';
import type { IndexStep, Member, WildcardStep } from '../data/steps';
import type { Containing, IsPattern, Replace, ToNumber, UpTo } from '../text/scan';

/**
 * One result of a json-path `Path` on `Data`. Pointers and `[*]` are followed; any other statement gives `unknown`.
 * @example
 * type Title = PointerValue<{ books: { title: string }[] }, '/books[*]/title'>; // string
 */
export type PointerValue<Data, Path extends string> = unknown extends Data
  ? Data
  : Path extends unknown
    ? Known<Statements<Start<Data, Path>, Path, []>>
    : never;

// A path that can select nothing may be at odds with the type alone, and no path is an error.
type Known<Value> = [Value] extends [never] ? unknown : Value;

/** A path that starts with a name runs on each element of a root array. */
type Start<Data, Path> = Data extends List
  ? FirstToken<Path> extends infer Token extends string
    ? IsPattern<Token> extends true
      ? Token extends `${number}`
        ? Data | Data[number]
        : unknown
      : IsIndex<Token> extends true
        ? Data
        : Data[number]
    : Data
  : Data;

/** The first token of the first pointer that has any, unless another statement comes before; else `undefined`. */
type FirstToken<Path> = Path extends `${'#' | '[' | ']'}${infer Rest}`
  ? FirstToken<Rest>
  : Path extends `/${infer Rest}`
    ? UpTo<UpTo<UpTo<Rest, '/'>, '['>, ']'>
    : undefined;

type Statements<Value, Text, Turns extends unknown[]> = Text extends ''
  ? Value
  : Turns['length'] extends 100
    ? unknown
    : Text extends `[*]${infer Rest}`
      ? Statements<Present<WildcardStep<Value>>, Rest, [...Turns, 0]>
      : Text extends `${'[' | ']'}${infer Rest}`
        ? Statements<Value, Rest, [...Turns, 0]>
        : Text extends `${'/' | '#'}${string}`
          ? UpTo<UpTo<Text, '['>, ']'> extends infer Pointer extends string
            ? Text extends Pointer
              ? Follow<Value, Text>
              : Text extends `${Pointer}${infer Rest}`
                ? Statements<Follow<Value, Pointer>, Rest, [...Turns, 0]>
                : unknown
            : never
          : unknown;

type Follow<Value, Pointer> = Pointer extends `#${infer Plain}`
  ? Plain extends Containing<'%'>
    ? unknown
    : Tokens<Value, Plain, []>
  : Tokens<Value, Pointer, []>;

type Tokens<Value, Text, Turns extends unknown[]> = Text extends ''
  ? Value
  : Turns['length'] extends 100
    ? unknown
    : Text extends `/${infer Token}/${infer Rest}`
      ? Tokens<Present<Step<Value, Token>>, `/${Rest}`, [...Turns, 0]>
      : Text extends `/${infer Token}`
        ? Present<Step<Value, Token>>
        : unknown;

type Step<Parent, Token extends string> = unknown extends Parent
  ? Parent
  : IsPattern<Token> extends true
    ? NumberStep<Parent, Token>
    : Parent extends List
      ? IsIndex<Token> extends true
        ? IndexStep<Parent, ToNumber<Token>>
        : undefined
      : Parent extends Leaf
        ? LeafStep<Parent, Token>
        : Member<Parent, Unescape<Token>>;

// Any hole but a number may hold whole statements.
type NumberStep<Parent, Token> = Token extends `${number}`
  ? Parent extends List
    ? Parent[number]
    : Parent extends Leaf
      ? LeafStep<Parent, Token>
      : Member<Parent, Token>
  : unknown;

// A pointer reads the getters of any object, such as the size of a `Map`.
type LeafStep<Parent, Token> = Parent extends object
  ? Token extends keyof Parent | `${number}`
    ? unknown
    : undefined
  : undefined;

type IsIndex<Token> = Token extends `${infer Index extends bigint}`
  ? bigint extends Index
    ? false
    : Token extends `-${string}`
      ? false
      : true
  : false;

// RFC 6901, 4: `~1` first, so that `~01` is `~1`.
type Unescape<Token> = Token extends Containing<'~'> ? Replace<Replace<Token, '~1', '/'>, '~0', '~'> : Token;
