/** A real package at work on the files in `project/`. */
export interface Job {
  readonly name: string;
  /** A release that runs on Node 20. */
  readonly version: string;
  /** The package that it depends on, and that is overridden. */
  readonly uses: 'jsonpath' | 'jsonpath-plus';
  /** What Node runs. */
  readonly command: readonly string[];
  /** Text that shows that the job has done its work, so that two empty outputs do not pass as equal. */
  readonly prints: readonly string[];
}

const SPECTRAL = 'node_modules/@stoplight/spectral-cli/dist/index.js';

/** The jobs that install in a moment, one for each replacement. */
export const SMALL_JOBS: readonly Job[] = [
  {
    name: 'json-rules-engine',
    version: '7.3.1',
    uses: 'jsonpath-plus',
    command: ['rules-engine.cjs'],
    prints: ['A1: bulk rate,free delivery,gift wrap,last is a kettle,local,tea tin', 'B2: tea tin'],
  },
  { name: 'bfj', version: '7.1.0', uses: 'jsonpath', command: ['stream.cjs'], prints: ['"Ulm"', '"Graz"'] },
];

export const ALL_JOBS: readonly Job[] = [
  {
    name: '@stoplight/spectral-cli',
    version: '6.15.0',
    uses: 'jsonpath-plus',

    command: [SPECTRAL, 'lint', 'openapi.yaml', '--ruleset', 'ruleset.yaml', '--format', 'text'],
    prints: [
      'operation-operationId-unique',
      'camel-case-properties',
      'deprecated-paths-say-why',
      'errors-have-content',
      'lower-case-queries',
      'schemas-have-titles',
    ],
  },
  {
    name: 'asl-validator',
    version: '4.0.0',
    uses: 'jsonpath-plus',
    command: ['state-machine.cjs'],
    prints: ['true []', 'MISSING_TRANSITION_TARGET', 'DUPLICATE_STATE_NAMES'],
  },
  ...SMALL_JOBS,
];
