// An intersection of functions is a list of overloads, of which inference reads one.
/** One arm of `Union`; which one is up to the compiler. */
export type AnyArm<Union> = (Union extends unknown ? (box: () => Union) => void : never) extends (
  box: infer Overloads,
) => void
  ? Overloads extends () => infer Arm
    ? Arm
    : never
  : never;
