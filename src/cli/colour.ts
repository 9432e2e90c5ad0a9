/** Colours the text of JSON's tokens. */
export interface Palette {
  name(text: string): string;
  value(text: string, value: unknown): string;
}

// The terminal's own first colours, which its theme keeps readable on its background (ECMA-48, 8.3.117).
const BOLD_BLUE = '1;34';
const GREEN = '32';
const MAGENTA = '35';
const CYAN = '36';
const FAINT = '2';

function paint(text: string, style: string): string {
  return `\x1b[${style}m${text}\x1b[0m`;
}

function styleOf(value: unknown): string {
  if (value == null) return FAINT;
  if (typeof value === 'string') return GREEN;
  return typeof value === 'boolean' ? MAGENTA : CYAN;
}

const PALETTE: Palette = {
  name: (text) => paint(text, BOLD_BLUE),
  value: (text, value) => paint(text, styleOf(value)),
};

/** The palette, if the output is to have colour. `FORCE_COLOR` outranks `NO_COLOR`, as it does in Node. */
export function paletteFor(terminal: boolean, { FORCE_COLOR, NO_COLOR, TERM }: NodeJS.ProcessEnv): Palette | undefined {
  const isWanted = FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : terminal && !NO_COLOR && TERM !== 'dumb';
  return isWanted ? PALETTE : undefined;
}
