/** JSX as text. */
export function tag(name: string, _: null, ...children: unknown[]): string {
  return `<${name}>${children.flat().join('')}</${name}>`;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- this is how JSX is typed.
  namespace JSX {
    type Element = string;
    type IntrinsicElements = Record<string, unknown>;
  }
}
