/**
 * What an expression can refer to besides `@`. `Variables` has a member for each variable, named without its dollar;
 * it is `unknown`, or has an index signature, where more may be bound. The parser has already resolved the functions.
 */
export interface Context<out Root = unknown, out Variables = unknown> {
  root: Root;
  variables: Variables;
}
