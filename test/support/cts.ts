import { readFileSync } from 'node:fs';

/** One case of the JSONPath Compliance Test Suite. Where member order may vary, it lists every right result. */
export interface ComplianceCase {
  name: string;
  selector: string;
  invalid_selector?: boolean;
  document?: unknown;
  result?: unknown[];
  results?: unknown[][];
  result_paths?: string[];
  results_paths?: string[][];
}

const file = process.env.JSONPATH_CTS;

/** The suite that `JSONPATH_CTS` names, or `undefined` where it is unset. */
export const suite: ComplianceCase[] | undefined = file ? JSON.parse(readFileSync(file, 'utf8')).tests : undefined;
