import { isUtf8 } from 'node:buffer';

/** Bytes that are not text. All the text before them has been given. */
export class EncodingFault extends Error {}

interface Encoding {
  /** How many bytes at the end belong to a character that the next chunk may complete. */
  unfinished(bytes: Buffer): number;
  /** The text up to the first fault, and the fault if there is one. */
  decode(bytes: Buffer): [text: string, fault?: string];
}

const REPLACEMENT = Buffer.from('\ufffd');

const UTF8: Encoding = {
  unfinished(bytes) {
    for (let back = 1; back <= Math.min(3, bytes.length); back++) {
      // The leading ones of a first byte count the bytes of its character; a later byte has just one.
      const ones = Math.clz32(~bytes[bytes.length - back] << 24);
      if (ones !== 1) return ones > back ? back : 0;
    }
    return 0;
  },
  decode(bytes) {
    const text = bytes.toString();
    if (isUtf8(bytes)) return [text];
    // The fault is at the first U+FFFD that the bytes do not spell out.
    let offset = 0;
    for (const part of text.split('\ufffd')) {
      offset += Buffer.byteLength(part);
      if (!REPLACEMENT.equals(bytes.subarray(offset, offset + REPLACEMENT.length))) break;
      offset += REPLACEMENT.length;
    }
    const byte = `0x${bytes[offset].toString(16).toUpperCase()}`;
    const advice = 'the file is damaged or has another encoding, such as Windows-1252: save it as UTF-8';
    return [bytes.toString('utf8', 0, offset), `the byte ${byte} is not valid UTF-8; ${advice}`];
  },
};

function utf16(bigEndian: boolean): Encoding {
  return {
    unfinished(bytes) {
      const odd = bytes.length % 2;
      const highByte = bytes[bytes.length - odd - (bigEndian ? 2 : 1)];
      return highByte >= 0xd8 && highByte <= 0xdb ? odd + 2 : odd;
    },
    decode(bytes) {
      const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
      const text = (bigEndian ? units.swap16() : units).toString('utf16le');
      const lone = text.search(/\p{Cs}/u);
      if (lone >= 0) return [text.slice(0, lone), 'the text is not valid UTF-16: half of a surrogate pair is missing'];
      return units.length < bytes.length ? [text, 'the text is not valid UTF-16: it ends within a character'] : [text];
    },
  };
}

/** Whether `head` is too short to tell the encoding by. Two bytes of ASCII are enough, so a live pipe never waits. */
function isUndecided(head: Buffer): boolean {
  return head.length < 2 || (head.length < 4 && head.some((byte) => byte === 0 || byte >= 0xfe));
}

/** JSON starts with an ASCII character, so its zero bytes show the encoding even without a byte-order mark. */
function encodingOf(head: Buffer): Encoding {
  const start = head.toString('hex', 0, 4);
  if (start.startsWith('1f8b')) throw new EncodingFault('this is gzip data, not text; pipe it through gunzip');
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/.test(start)) {
    throw new EncodingFault('the encoding is UTF-32; save the file as UTF-8 or UTF-16');
  }
  if (/^(fffe|..00)/.test(start)) return utf16(false);
  return /^(feff|00..)/.test(start) ? utf16(true) : UTF8;
}

function* decodeWhole(encoding: Encoding, bytes: Buffer): Generator<string> {
  const [text, fault] = encoding.decode(bytes);
  if (text) yield text;
  if (fault) throw new EncodingFault(fault);
}

/** The text of UTF-8 or UTF-16 bytes, in pieces that are never empty. A byte-order mark stays in it, as U+FEFF. */
export async function* decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let encoding: Encoding | undefined;
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = held.length ? Buffer.concat([held, chunk]) : chunk;
    if (!encoding && isUndecided(held)) continue;
    encoding ??= encodingOf(held);
    const end = held.length - encoding.unfinished(held);
    yield* decodeWhole(encoding, held.subarray(0, end));
    held = held.subarray(end);
  }
  yield* decodeWhole(encoding ?? encodingOf(held), held);
}
