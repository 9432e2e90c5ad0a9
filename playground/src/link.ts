// The state of the playground as the fragment of its URL.
import { type Input, MODES } from './model';
import { MOST_LINKED_DATA } from './sizes';

/** What a link holds. It has no `data` where that was too large. */
export interface Shared extends Input {
  readonly data?: string;
}

const FORMAT = 'deflate-raw';

async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(FORMAT));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Reads a piece at a time, since a short link can unpack to gigabytes. */
async function unpack(packed: string): Promise<string> {
  const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
  const reader = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream(FORMAT))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let text = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    text += piece.value;
    if (text.length > MOST_LINKED_DATA) throw new Error('the link holds too much data');
  }
  return text;
}

/** The fragment for a state, without its `#`. The input stays readable, and the data is compressed. */
export async function toFragment({ mode, text, data }: Shared): Promise<string> {
  const fields = new URLSearchParams({ [mode]: text });
  if (data !== undefined && data.length <= MOST_LINKED_DATA) fields.set('data', await pack(data));
  return fields.toString();
}

/** The state in a fragment. It throws if there is none, or if it is damaged. */
export async function fromFragment(fragment: string): Promise<Shared> {
  const fields = new URLSearchParams(fragment);
  const mode = MODES.find((name) => fields.has(name));
  if (!mode) throw new Error('the link holds no query, spec or code');
  const input = { mode, text: fields.get(mode)! };
  return fields.has('data') ? { ...input, data: await unpack(fields.get('data')!) } : input;
}
