import type { IsOpen, Leaf, List, Present } from '../data/shapes';
import type { Branch } from './branches';
import type { Mutable } from './constant';
import type { Inside, Keyed } from './each';
import type { Evaluate } from './expression';
import type { Directives, Has, IsWide, Part, Remark } from './forms';
import type { Answer, AsList, FirstFound } from './path';
import type { Scope } from './scope';

/** What a part of a spec gives. */
export type Resolve<At extends Scope, Spec> = IsWide<Spec> extends true ? unknown : ResolvePart<At, Spec>;

type ResolvePart<At extends Scope, Spec> = Spec extends string
  ? Answer<Evaluate<At, Spec>>
  : Spec extends Leaf
    ? Spec
    : Spec extends List
      ? { -readonly [Index in keyof Spec]: Resolve<At, Spec[Index]> }
      : true extends IsOpen<Spec> | IsWide<keyof Spec>
        ? unknown
        : [Directives<Spec>] extends [never]
          ? Members<{ -readonly [Key in keyof Spec as Exclude<Key, Remark>]: Resolve<At, Spec[Key]> }, Omits<At>>
          : ResolveDirective<At, Spec>;

type ResolveDirective<At extends Scope, Spec> = Spec extends { $const: infer Value }
  ? Mutable<Value>
  : Spec extends { $path: infer Texts }
    ? FirstFound<At, AsList<Texts>, Spec, Has<Spec, '$lookup'>>
    : Spec extends { $each: unknown; $map: infer Mapped }
      ? Collected<Inside<At, Spec>, Spec, Resolve<Inside<At, Spec>, Mapped>>
      : Spec extends { $if: infer Test; $then: infer Then }
        ? Resolve<Branch<At, Test, '$then'>, Then> | Resolve<Branch<At, Test, '$else'>, Part<Spec, '$else', undefined>>
        : Spec extends { $pipe: readonly [infer First, ...infer Later] }
          ? Piped<At, Resolve<At, First>, Later>
          : unknown;

type Omits<At extends Scope> = At['settings']['omits'];

type Members<All, Omitting> = [Omitting] extends [false]
  ? All
  : Merged<
      { [Key in keyof All as undefined extends All[Key] ? never : Key]: All[Key] } & {
        [Key in keyof All as undefined extends All[Key] ? Key : never]?: Kept<All[Key], Omitting>;
      }
    >;

type Kept<Value, Omitting> = [Omitting] extends [true] ? Present<Value> : Value;

// The condition keeps this name out of what the editor shows.
type Merged<Both> = Both extends unknown ? { [Key in keyof Both]: Both[Key] } : never;

type Collected<At extends Scope, Spec, Value, IsKeyed = Has<Spec, '$key'>> = IsKeyed extends true
  ? Keyed<Answer<Evaluate<At, Present<Part<Spec, '$key'>>>>, Kept<Value, Omits<At>>>
  : Value[];

type Piped<At extends Scope, Value, Steps> = Steps extends readonly []
  ? Value
  : Steps extends readonly [infer Step, ...infer Later]
    ? Piped<At, Resolve<After<At, Value>, Step>, Later>
    : unknown;

/** The scope of the step of a `$pipe` that follows one that gave `Value`. */
export type After<At extends Scope, Value> = Scope<At['within'], Value, undefined, At['settings']>;
