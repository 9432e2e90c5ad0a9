const LENGTH = 500;

/** `start`, then as many of `piece` as fit in 500 characters together with `end`. */
function fill(start: string, piece: string | ((index: number) => string), end = ''): string {
  let text = start;
  for (let index = 0; ; index++) {
    const next = typeof piece === 'string' ? piece : piece(index);
    if (text.length + next.length + end.length > LENGTH) return text + end;
    text += next;
  }
}

/** `middle` inside as many pairs of `open` and `close` as fit in a filter. */
export function nest(open: string, middle: string, close: string, end = ''): string[] {
  const most = Math.floor((LENGTH - 4 - middle.length - end.length) / (open.length + close.length));
  return [3, 6, 7, 8, most].map((depth) => `$[?${open.repeat(depth)}${middle}${close.repeat(depth)}${end}]`);
}

/** Each form of query, as long or as deep as 500 characters allow. */
export const queries = [
  ...['.a', '.*', '..*', '..id', '[0]', '[-1]', '[:]', '[?@]', '[?@.id]', ' ', '.', '['].map((piece) =>
    fill('$', piece),
  ),
  ...['$.', '$..', '$[', '$..*.', '$.*.*.*.*', '$..[?@..id]', '$..[?@[?@.id]]..url', '$[?@.id == 1]..', '$..[?@.'],
  fill('$.', 'a'),
  fill('$.', 'a', '-'),
  fill('$[', ' ', '0]'),
  fill('$[', '9', ']'),
  fill('$[', '0', ']'),
  fill('$[0', ',0', ']'),
  fill('$[0', (index) => `,${index}`, ']'),
  fill("$['", 'a', "']"),
  fill("$['", '\\n', "']"),
  fill("$['", '\\u00e9', "']"),
  fill('$[?@==', '1', ']'),
  fill('$[?@.', 'a', '==1]'),
  fill('$[?@', '.*', ']'),
  fill('$[?@', '.a', ']'),
  fill('$[?@', '||@', ']'),
  fill('$[?@', ',?@', ']'),
  fill('$[?@.id', (index) => `||@.id==${index}`, ']'),
  fill('$[?@.id', (index) => `&&@.id>${index}`, ']'),
  fill('$[?@.id', (index) => `,?@.id>${index}`, ']'),
  fill('$', (index) => `[?@.id>${index}]`),
  fill('$..[?@.id', (index) => `||@.id<${index}`, ']'),
  fill('$[?@.id', (index) => `||@[?@>${index}]`, ']'),
  fill('$[?@.id', (index) => `||${index}<1`, ']'),
  ...nest('(', '@.id', ')'),
  ...nest('!(', '@.id==1', ')'),
  ...nest('@.id&&!(@.url||', '@.id', ')'),
  ...nest('@[?', '@', ']'),
  ...nest('@.id||!@.*[?@.id&&', '@.id==1', ']'),
  ...nest('@..[?', '@.id', ']'),
  ...nest('length(', '@', ')', '>1'),
  ...nest('0<count(@[?', '@', '])'),
];
