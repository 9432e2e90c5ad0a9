/**
 * `P` while it depends on a type parameter, so that such a path is taken unchecked; otherwise `never`. The compiler
 * judges an unresolved conditional by its constraint, in which `Known` is `unknown`.
 */
export type IfGeneric<P> = ([P] extends [infer Known] ? (unknown extends Known ? [P] : [never]) : never)[0];
