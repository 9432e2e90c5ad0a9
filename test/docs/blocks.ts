/** A ```ts block of a page. */
export interface Block {
  readonly page: string;
  /** The page's number for the first line of the code. */
  readonly line: number;
  readonly code: string;
}

const FENCE = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^ *\2\s*$/gm;

/** The TypeScript blocks of a Markdown page. */
export function blocksOf(page: string, markdown: string): Block[] {
  const text = markdown.replaceAll('\r\n', '\n');
  return [...text.matchAll(FENCE)]
    .filter(([, , , language]) => language === 'ts' || language === 'typescript')
    .map(({ 1: indent, 4: code, index }) => ({
      page,
      line: text.slice(0, index).split('\n').length + 1,
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    }));
}

/** Where `offset` of the block's code is on its page. */
export function placeIn({ page, line, code }: Block, offset: number): string {
  return `${page}:${line + code.slice(0, offset).split('\n').length - 1}`;
}
