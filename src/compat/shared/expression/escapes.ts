const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|u\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|([^]))/g;
const LETTERS = 'bfnrtv0';
const CONTROLS = '\b\f\n\r\t\v\0';

/** The string that the inside of a JavaScript string literal stands for. */
export function decodeEscapes(text: string): string {
  return text.replace(ESCAPE, (_, unit?: string, byte?: string, point?: string, character: string = '') => {
    const digits = unit ?? byte ?? point;
    return digits ? String.fromCodePoint(parseInt(digits, 16)) : (CONTROLS[LETTERS.indexOf(character)] ?? character);
  });
}
