import { PathError } from '../errors';
import type { Request } from './arguments';
import { readFile } from './formats';
import type { Batch, Document } from './input/document';
import { placeOf } from './input/passages';
import { CommandError } from './messages';

/** `error` as the user should see it, if it is the library's and arose at `place`. */
export function failureAt(place: string, error: unknown): unknown {
  if (!(error instanceof PathError)) return error;
  const limit = /\(max(Depth|Steps|Results)\)$/.exec(error.message)?.[1].toLowerCase();
  return new CommandError(`${place}: ${limit ? `past the limit that --max-${limit} sets: ` : ''}${error.message}`);
}

/** The documents of all the files. */
export async function* readAll(request: Request): AsyncGenerator<Batch> {
  for (const file of request.files) yield* readFile(file, request);
}

/** The test of one `--where`. */
export type DocumentTest = (data: unknown) => unknown;

/** Whether `document` passes all the `tests`. */
export function passes(document: Document, tests: readonly DocumentTest[]): boolean {
  try {
    return tests.every((test) => test(document.value) === true);
  } catch (error) {
    throw failureAt(placeOf(document.passage), error);
  }
}

/** `batches` as they are, but that `onKnown` is first told whether they hold more than one document. */
export async function* lookingAhead(
  batches: AsyncIterable<Batch>,
  onKnown: (isSeveral: boolean) => void,
): AsyncGenerator<Batch> {
  let held: Document | undefined;
  let isSeveral = false;
  function* pass(batch: Batch): Generator<Document> {
    for (const document of batch) {
      if (isSeveral) {
        yield document;
      } else if (held) {
        isSeveral = true;
        onKnown(true);
        yield held;
        yield document;
      } else {
        held = document;
      }
    }
  }
  for await (const batch of batches) yield pass(batch);
  if (isSeveral) return;
  onKnown(false);
  if (held) yield [held];
}
