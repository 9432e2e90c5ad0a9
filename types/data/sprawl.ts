// What keeps the list of paths affordable on a type that reaches a great many others.
import type { IsPattern } from '../text/scan';
import type { InnerNames, NamedChild } from './edges';
import type { Anything, Leaf, List, Present } from './shapes';
import type { HasMoreThan } from './unions';

/** Whether a member is a DOM node, a window or the like, from which the whole platform can be reached. */
export type IsHost<Child> = Anything extends Child
  ? false
  : [Extract<Child, { addEventListener: unknown; dispatchEvent: unknown }>] extends [never]
    ? false
    : true;

/** The segments `Left`, cut to two in a type with many ways back into itself, whose paths multiply with each one. */
export type Limit<Current, Left> = Left extends [0, 0, 0, ...0[]]
  ? HasMoreThan<LoopingNames<Present<Current>, InnerNames<Current>>, 8> extends true
    ? [0, 0]
    : Left
  : Left;

type LoopingNames<Current, Name> = Name extends unknown
  ? true extends Holds<Present<NamedChild<Current, Name>>, Current>
    ? Name
    : never
  : never;

type Holds<Member, Current> = Anything extends Member
  ? false
  : Member extends Leaf
    ? false
    : Member extends List
      ? Holds<Exclude<Member[number], List>, Current>
      : Member extends Current
        ? true
        : false;

/**
 * `Patterns`, marked if there are very many; the mark changes nothing that is assignable. In a union the compiler
 * tries every literal on every bare pattern, which takes seconds for Stripe's 20,000 and 2,000.
 */
export type KeptApart<Patterns> =
  HasMoreThan<FirstNames<Patterns>, 16> extends true ? Patterns & Record<never, never> : Patterns;

// A large union cannot be counted, but the ways in which its paths start can.
type FirstNames<Pattern> = Pattern extends `${infer First}.${infer Second}.${infer Third}.${string}`
  ? First extends '$'
    ? IfLiteral<`${Second}.${Third}`>
    : IfLiteral<`${First}.${Second}`>
  : never;

type IfLiteral<Text extends string> = IsPattern<Text> extends true ? never : Text;
