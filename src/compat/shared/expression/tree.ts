// The nodes that the configured jsep makes, as a union that narrows by `type`.

export interface Member {
  readonly type: 'MemberExpression';
  readonly object: Expression;
  /** A name after a dot is an `Identifier` that is not `computed`. */
  readonly property: Expression;
  readonly computed: boolean;
  readonly optional?: boolean;
}

export interface Call {
  readonly type: 'CallExpression';
  readonly callee: Expression;
  readonly arguments: readonly Expression[];
  readonly optional?: boolean;
}

export interface Binary {
  readonly type: 'BinaryExpression';
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

/** An arrow function, or one written with `function`. */
export interface FunctionLiteral {
  readonly type: 'Function';
  readonly parameters: readonly string[];
  readonly body: Expression;
}

/** One variable of a `var`, `let` or `const`. */
export interface Declaration {
  readonly type: 'Declaration';
  readonly name: string;
  readonly value: Expression | undefined;
}

export type Statement = Expression | Declaration;

export type Expression =
  | FunctionLiteral
  | Member
  | Call
  | Binary
  | { readonly type: 'Literal'; readonly value: unknown; readonly raw?: string }
  | { readonly type: 'Identifier'; readonly name: string }
  | { readonly type: 'ThisExpression' }
  | { readonly type: 'UnaryExpression'; readonly operator: string; readonly argument: Expression }
  | { readonly type: 'ArrayExpression'; readonly elements: readonly (Expression | null)[] }
  | { readonly type: 'SequenceExpression'; readonly expressions: readonly Statement[] }
  | { readonly type: 'Compound'; readonly body: readonly Statement[] }
  | {
      readonly type: 'ConditionalExpression';
      readonly test: Expression;
      readonly consequent: Expression;
      readonly alternate: Expression;
    }
  // The `?(...)` of `@.tags[?(...)]`, as the property of a member.
  | { readonly type: 'Filter'; readonly test: Expression };
