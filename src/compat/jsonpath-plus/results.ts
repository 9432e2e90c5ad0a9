// Turns a match into what `resultType` asks for.
import type { Location } from '../../data/location';
import { POINTER } from '../../data/path-text';
import { PathWriter } from '../../data/path-writer';
import { WORDS_PER_MATCH } from '../../limits/costs';
import { WORDS_PER_PATH } from '../../limits/dialect-costs';
import { keep } from '../shared/memory';
import type { Plan } from './compile';
import type { ResultType, ReturnObject } from './options';
import { parentOf, pathsOf, propertyOf, type State } from './state';

/** How the 0.x releases differ from the current one. */
export interface Edition {
  /** What `wrap: false` gives where nothing matches. */
  readonly nothing: false | undefined;
  /** Whether matches have `hasArrExpr` and `pointer`, and the first decides what `wrap: false` unwraps. */
  readonly tracksPlurals: boolean;
  /** What follows the path of a match of `~`. */
  readonly propertySuffix: string;
}

const RESULT_TYPES: readonly ResultType[] = ['value', 'path', 'pointer', 'parent', 'parentProperty', 'all'];

/** The result type that `name` spells in any letter case. */
export function resultTypeOf(name: string | undefined): ResultType {
  if (!name || name === 'value') return 'value';
  const found =
    RESULT_TYPES.find((type) => type === name) ??
    RESULT_TYPES.find((type) => type.toLowerCase() === String(name).toLowerCase());
  if (found) return found;
  throw new TypeError(`Unknown result type '${String(name)}'; use one of ${RESULT_TYPES.join(', ')}`);
}

function writeKept(writer: PathWriter, at: Location, run: State): string {
  const before = writer.weight;
  const text = writer.path(at);
  keep(run, writer.weight - before + WORDS_PER_PATH);
  return text;
}

/** Describes the matches of one call. */
export class Reporter {
  #pointers: PathWriter | undefined;
  readonly #run: State;
  readonly #ending: Plan['ending'];
  readonly #edition: Edition;

  constructor(run: State, ending: Plan['ending'], edition: Edition) {
    this.#run = run;
    this.#ending = ending;
    this.#edition = edition;
  }

  /** One aspect of a match. */
  describe(at: Location, type: ResultType): unknown {
    const run = this.#run;
    const isProperty = this.#ending === 'property';
    switch (type) {
      case 'value':
        return isProperty ? propertyOf(at, run) : at.value;
      case 'path':
        return writeKept(pathsOf(run), at, run) + (isProperty ? this.#edition.propertySuffix : '');
      case 'pointer':
        return writeKept((this.#pointers ??= new PathWriter(POINTER)), at, run);
      case 'parent':
        return parentOf(at, run);
      case 'parentProperty':
        return isProperty ? null : propertyOf(at, run);
      case 'all': {
        const match = this.match(at);
        if (this.#edition.tracksPlurals) match.pointer = this.describe(at, 'pointer') as string;
        return match;
      }
    }
  }

  /** The object that a callback gets. */
  match(at: Location): ReturnObject {
    keep(this.#run, WORDS_PER_MATCH);
    const path = this.describe(at, 'path') as string;
    const value = this.describe(at, 'value');
    const parent = this.describe(at, 'parent');
    const parentProperty = this.describe(at, 'parentProperty') as ReturnObject['parentProperty'];
    return this.#ending === 'value' && this.#edition.tracksPlurals
      ? { path, value, parent, parentProperty, hasArrExpr: at.depth >= this.#run.pluralFrom || undefined }
      : { path, value, parent, parentProperty };
  }
}
