/** Whether a union has more than `Count` arms. */
export type HasMoreThan<Union, Count extends 8 | 16> = [
  Count extends 8 ? Without8<Boxes<Union>> : Without8<Without8<Boxes<Union>>>,
] extends [never]
  ? false
  : true;

type Without8<Union> = WithoutLast4<WithoutLast4<Union>>;

// A box is invariant, so that removing one arm does not remove its subtypes with it.
type Boxes<Union> = Union extends unknown ? (arm: Union) => Union : never;

// An intersection of functions is a list of overloads, and inference reads such a list from its end.
type WithoutLast4<Union> = (Union extends unknown ? (box: () => Union) => void : never) extends (
  box: infer Overloads,
) => void
  ? Overloads extends { (): infer First; (): infer Second; (): infer Third; (): infer Fourth }
    ? Exclude<Union, First | Second | Third | Fourth>
    : never
  : never;

/**
 * Whether two unions have the very same arms. Assignability would take a subtype for a known arm, and comparing
 * structures takes minutes on a large schema.
 */
export type HasSameArms<Left, Right> = Wrap<Arms<Left>> & Wrap<Arms<Right>> extends infer Both extends unknown[]
  ? // An intersection drops a repeated type without looking inside it, and only a lone tuple spreads to one element.
    [...Both] extends [unknown]
    ? true
    : false
  : never;

type Wrap<Value> = [Value] extends [unknown] ? [Arm<Value>] : never;

// The compiler keeps unions with different names apart; mapping the arms drops the name.
type Arms<Union> = Union extends unknown ? Arm<Union> : never;

interface Arm<out Value> {
  arm: Value;
}
