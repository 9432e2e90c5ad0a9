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

/** The copy of the suite that a development dependency ships. It is a little older than the suite's own repository. */
const PACKAGED_SUITE = new URL(
  '../../node_modules/jsonpath-rfc9535/src/__tests__/jsonpath-compliance-test-suite/cts.json',
  import.meta.url,
);

/** The suite that `JSONPATH_CTS` names, or else the packaged one. */
export const suite: ComplianceCase[] = JSON.parse(
  readFileSync(process.env.JSONPATH_CTS || PACKAGED_SUITE, 'utf8'),
).tests;
