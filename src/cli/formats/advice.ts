import type { Passage } from '../input/passages';
import type { JsonFault } from '../json/scanner';

/** How much of a text is looked at to tell its format. */
const HEAD_LENGTH = 4096;
/** A marker, a directive, an item or a name with a colon, on the first line that is no comment. */
const YAML_START = /^[ \t]*(?:---|%YAML|-(?:\s|$)|(?:"[^"]*"|[^\s"{[/][^"]*?):(?:\s|$))/;

/** A comment, or a trailing comma, whose fault lies at the comma. */
const JSONC_FAULT = /^(\/[/*]|,\s*[\]}])/;

/** Whether `text` starts as YAML does, and JSON does not. */
export function seemsYaml(text: string): boolean {
  const lines = text.slice(0, HEAD_LENGTH).split(/[\r\n]/);
  const first = lines.find((line) => !/^\s*(#|$)/.test(line));
  return first === undefined ? text.includes('#') : YAML_START.test(first);
}

/** The flag with which text that is not JSON could be read, as the end of a message. */
export function adviseOnJson(fault: JsonFault, { text, line }: Passage, mayBeJsonc = true): string {
  // A stray line far down a log says nothing of the format.
  if (!line || line === 1) {
    if (seemsYaml(text)) return '; for YAML, pass --from yaml';
    if (mayBeJsonc && JSONC_FAULT.test(text.slice(fault.offset, fault.offset + HEAD_LENGTH)))
      return '; to allow that, pass --from jsonc';
  }
  if (!line) return fault.kind === 'several' ? '; for JSON Lines, pass --lines' : '';
  return fault.kind === 'other' || text.includes('\n')
    ? ''
    : '; this is read as JSON Lines, where each value starts on a new line';
}

/** The same, for a file that is said to have several documents, which JSONC cannot. */
export function adviseOnLines(fault: JsonFault, passage: Passage): string {
  return adviseOnJson(fault, passage, false);
}
