import type { IsOpen, Leaf, List, Present } from '../data/shapes';
import type { Branch } from './branches';
import type { Mutable } from './constant';
import type { Inside, Keyed } from './each';
import type { Read } from './expression';
import type { Directives, Has, IsWide, Remark } from './forms';
import type { AsList, FirstFound } from './path';
import type { Inner, Scope } from './scope';

/** What a part of a spec gives. */
export type Resolve<At extends Scope, Spec> = IsWide<Spec> extends true ? unknown : ResolvePart<At, Spec>;

type ResolvePart<At extends Scope, Spec> = Spec extends string
  ? Read<At, Spec>['answer']
  : Spec extends Leaf
    ? Spec
    : Spec extends List
      ? { -readonly [Index in keyof Spec]: Resolve<At, Spec[Index]> }
      : true extends IsOpen<Spec> | IsWide<keyof Spec>
        ? unknown
        : Directives<Spec> extends never
          ? Members<{ -readonly [Key in keyof Spec as Exclude<Key, Remark>]: Resolve<At, Spec[Key]> }, At['omits']>
          : ResolveDirective<At, Spec>;

type ResolveDirective<At extends Scope, Spec> = Spec extends { $path: unknown }
  ? FirstFound<At, AsList<Spec['$path']>, Spec, Has<Spec, '$lookup'>>
  : Spec extends { $each: unknown; $map: unknown }
    ? Collected<Inside<At, Spec>, Spec, Spec['$map']>
    : Spec extends { $const: unknown }
      ? Mutable<Spec['$const'], Spec>
      : Spec extends { $if: unknown; $then: unknown }
        ? | Resolve<Branch<At, Spec['$if'], '$then'>, Spec['$then']>
          | ('$else' extends keyof Spec ? Resolve<Branch<At, Spec['$if'], '$else'>, Spec['$else']> : undefined)
        : Spec extends { $pipe: readonly [infer First, ...infer Later] }
          ? Piped<At, Resolve<At, First>, Later>
          : unknown;

type Members<All, Omitting> = true extends Omitting ? Optionals<All, Omitting> : All;

type Optionals<All, Omitting> = Merged<
  { [Key in keyof All as undefined extends All[Key] ? never : Key]: All[Key] } & {
    [Key in keyof All as undefined extends All[Key] ? Key : never]?: Kept<All[Key], Omitting>;
  }
>;

type Kept<Value, Omitting> = [Omitting] extends [true] ? Present<Value> : Value;

// The condition keeps this name out of what the editor shows.
type Merged<Both> = Both extends unknown ? { [Key in keyof Both]: Both[Key] } : never;

type Collected<At extends Scope, Spec, Mapped, IsKeyed = Has<Spec, '$key'>> = IsKeyed extends true
  ? Keyed<Read<At, Present<Spec['$key' & keyof Spec]>>['answer'], Kept<Resolve<At, Mapped>, At['omits']>>
  : Resolve<At, Mapped>[];

type Piped<At extends Scope, Value, Steps> = Steps extends readonly []
  ? Value
  : Steps extends readonly [infer Step, ...infer Later]
    ? Piped<At, Resolve<After<At, Value>, Step>, Later>
    : unknown;

/** The scope of the step of a `$pipe` that follows one that gave `Value`. */
export type After<At extends Scope, Value> = Inner<At, At['within'], Value, undefined>;
