/** Whether the number spelled `Left` is below that spelled `Right`; `boolean` where either is not a plain decimal. */
export type IsBelow<Left extends string, Right extends string> = `${Left} ${Right}` extends `${string}e${string}`
  ? boolean
  : [Left, Right] extends [`-${infer LeftSize}`, `-${infer RightSize}`]
    ? IsSmaller<RightSize, LeftSize>
    : Left extends `-${string}`
      ? true
      : Right extends `-${string}`
        ? false
        : IsSmaller<Left, Right>;

type IsSmaller<Left extends string, Right extends string> = [Parts<Left>, Parts<Right>] extends [
  [infer LeftWhole, infer LeftFraction],
  [infer RightWhole, infer RightFraction],
]
  ? LeftWhole extends RightWhole
    ? ComesFirst<LeftFraction, RightFraction>
    : IsShorterOr<LeftWhole, RightWhole, ComesFirst<LeftWhole, RightWhole>>
  : never;

type Parts<Text> = Text extends `${infer Whole}.${infer Fraction}` ? [Whole, Fraction] : [Text, ''];

/** Whether `Left` is shorter than `Right`, or `Tie` if they are as long. */
type IsShorterOr<Left, Right, Tie> = Left extends `${string}${infer LeftRest}`
  ? Right extends `${string}${infer RightRest}`
    ? IsShorterOr<LeftRest, RightRest, Tie>
    : false
  : Right extends ''
    ? Tie
    : true;

/** Whether `Left` sorts before `Right`. Only digits and the letters of ASCII are known; others give `false`. */
export type ComesFirst<Left, Right> = Right extends `${infer Other}${infer RightRest}`
  ? Left extends `${infer First}${infer LeftRest}`
    ? First extends Other
      ? ComesFirst<LeftRest, RightRest>
      : InOrder extends `${string}${First}${infer Later}`
        ? Later extends `${string}${Other}${string}`
          ? true
          : false
        : false
    : true
  : false;

type InOrder = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
