import { type Node, type Program, visitorKeys } from 'oxc-parser';

// Where this differs from the language, it takes a name to be declared in more places, so a call is only left alone.

/** A part of a module in which names can be declared. */
export interface Scope {
  readonly outer: Scope | undefined;
  readonly names: Set<string>;
  /** Whether a `var` inside it belongs to it. */
  readonly holdsVars: boolean;
}

/** Whether `name` is declared in `scope` or around it, below the top level. */
export function isShadowed(name: string, scope: Scope): boolean {
  for (let at = scope; at.outer; at = at.outer) if (at.names.has(name)) return true;
  return false;
}

function declare(pattern: Node | null, scope: Scope): void {
  if (!pattern) return;
  if (pattern.type === 'Identifier') scope.names.add(pattern.name);
  else for (const part of partsOf(pattern)) declare(part, scope);
}

function partsOf(pattern: Node): readonly (Node | null)[] {
  if (pattern.type === 'ObjectPattern') return pattern.properties;
  if (pattern.type === 'ArrayPattern') return pattern.elements;
  if (pattern.type === 'Property') return [pattern.value];
  if (pattern.type === 'RestElement') return [pattern.argument];
  if (pattern.type === 'AssignmentPattern') return [pattern.left];
  if (pattern.type === 'TSParameterProperty') return [pattern.parameter];
  return pattern.type === 'TSQualifiedName' ? [pattern.left, pattern.right] : [];
}

function scopeOfVars(scope: Scope): Scope {
  return scope.holdsVars ? scope : scopeOfVars(scope.outer!);
}

/** Records what `node` declares, and returns the scope of its children. */
function enter(node: Node, scope: Scope, merged: Set<string>): Scope {
  const open = (holdsVars: boolean, names = new Set<string>()): Scope => ({ outer: scope, names, holdsVars });
  switch (node.type) {
    case 'VariableDeclaration':
      for (const { id } of node.declarations) declare(id, node.kind === 'var' ? scopeOfVars(scope) : scope);
      return scope;
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression': {
      const inner = open(true);
      declare(node.id, node.type === 'FunctionDeclaration' ? scope : inner);
      for (const parameter of node.params) declare(parameter, inner);
      return inner;
    }
    case 'ClassExpression':
    case 'CatchClause': {
      const inner = open(false);
      declare(node.type === 'CatchClause' ? node.param : node.id, inner);
      return inner;
    }
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      declare(node.local, scope);
      return scope;
    case 'ClassDeclaration':
    case 'TSDeclareFunction':
    case 'TSImportEqualsDeclaration':
      declare(node.id, scope);
      return scope;
    case 'TSEnumMember':
      if (node.id.type === 'Literal') scope.names.add(node.id.value);
      else declare(node.id, scope);
      return scope;
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration': {
      // Declarations of one namespace or enum merge and see each other's members, so all share one set of names.
      const inner = open(true, merged);
      declare(node.id, scope);
      declare(node.id, inner);
      return inner;
    }
    case 'StaticBlock':
      return open(true);
    case 'BlockStatement':
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'SwitchStatement':
      return open(false);
    default:
      return scope;
  }
}

/** Whether the child `key` of `node` is the name of a member or an export, as in `map.get`, and so no variable. */
function isMemberName(node: Node, key: string): boolean {
  if (key === 'imported') return true;
  return (key === 'property' || key === 'key') && 'computed' in node && !node.computed;
}

/** Hands `visit` each node with its scope, and returns the top one. Scopes are complete only once it has returned. */
export function walk(module: Program, visit: (node: Node, scope: Scope) => void): Scope {
  const top: Scope = { outer: undefined, names: new Set(), holdsVars: true };
  const merged = new Set<string>();
  // A stack of its own, since a long chain of operators is a very deep tree.
  const pending: [Node, Scope][] = [[module, top]];
  while (pending.length) {
    const [node, scope] = pending.pop()!;
    visit(node, scope);
    const inner = enter(node, scope, merged);
    for (const key of visitorKeys[node.type]) {
      const children = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (!children || isMemberName(node, key)) continue;
      for (const child of Array.isArray(children) ? children : [children]) if (child) pending.push([child, inner]);
    }
  }
  return top;
}
