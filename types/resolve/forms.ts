import type { List, Present } from '../data/shapes';

/** Each form of directive by its first key, with the keys that it needs and those that it may have. */
export interface Forms {
  $const: Form<never, never>;
  $path: Form<never, '$default' | '$required' | '$lookup'>;
  $each: Form<'$map', '$as' | '$key'>;
  $if: Form<'$then', '$else'>;
  $pipe: Form<never, never>;
}

interface Form<out Needed, out Allowed> {
  needed: Needed;
  allowed: Allowed;
}

/** The keys that give nothing. */
export type Remark = '$comment' | '$schema';

/** The keys of `Spec` that belong to a directive. */
export type Directives<Spec> = Given<Spec, Exclude<keyof Spec & `$${string}`, Remark>>;

// In a list of unlike objects, the compiler gives each the keys of the others, as optional and `undefined`.
/** Those of `Key` that `Spec` really has. */
export type Given<Spec, Key> = Key extends keyof Spec
  ? Spec extends Record<Key, unknown>
    ? Key
    : [Required<Spec>[Key]] extends [never]
      ? never
      : Key
  : never;

/** The form that the keys `Keys` make, or that they belong to if its first key is left out; `never` if none. */
export type FormOf<Keys> = [FirstIn<Keys, Order>] extends [never] ? FirstIn<Homes<Keys>, Order> : FirstIn<Keys, Order>;

type Order = ['$const', '$path', '$each', '$if', '$pipe'];

type FirstIn<Keys, Names extends List> = Names extends [infer Name, ...infer Later]
  ? Name extends Keys
    ? Name
    : FirstIn<Keys, Later>
  : never;

/** The forms that have one of `Keys`. */
export type Homes<Keys, Name = keyof Forms> = Name extends keyof Forms
  ? [Keys & KeysOf<Name>] extends [never]
    ? never
    : Name
  : never;

/** All keys of a form. */
export type KeysOf<Name extends keyof Forms> = Name | Forms[Name]['needed'] | Forms[Name]['allowed'];

/** Whether the optional key `Key` of `Spec` is set; `boolean` where its type allows both. `undefined` is not set. */
export type Has<Spec, Key> = Key extends keyof Spec
  ? [Present<Spec[Key]>] extends [never]
    ? false
    : Spec extends Record<Key, NonNullable<unknown> | null>
      ? true
      : boolean
  : false;

/** Whether the type of a spec is too wide to say anything, as `unknown` or a recursive JSON type is. */
export type IsWide<Spec> = string extends Spec ? true : false;
