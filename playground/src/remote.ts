// Calls from the page to the functions of a worker.

type Functions<Api> = { [Name in keyof Api]: (...parameters: never[]) => unknown };

interface Request {
  readonly name: string;
  readonly parameters: never[];
}

type Reply = { readonly result: unknown } | { readonly failure: string };

interface Waiting {
  readonly since: number;
  resolve(result: never): void;
  reject(error: Error): void;
}

/** Ends the wait for an answer that is no longer wanted, as each call's is when its worker is stopped. */
export class Stopped extends Error {}

/** In a worker: answers the page's calls of `api`, in order. */
export function serve<Api extends Functions<Api>>(api: Api): void {
  addEventListener('message', ({ data: { name, parameters } }: MessageEvent<Request>) => {
    try {
      postMessage({ result: api[name as keyof Api](...parameters) } satisfies Reply);
    } catch (error) {
      postMessage({ failure: error instanceof Error ? error.message : String(error) } satisfies Reply);
    }
  });
}

/** In the page: a worker that starts with its first call, and again with the first after it was stopped. */
export class Remote<Api extends Functions<Api>> {
  #worker: Worker | undefined;
  readonly #waiting: Waiting[] = [];

  constructor(private readonly create: () => Worker) {}

  call<Name extends keyof Api & string>(
    name: Name,
    ...parameters: Parameters<Api[Name]>
  ): Promise<ReturnType<Api[Name]>> {
    this.#worker ??= this.#start();
    this.#worker.postMessage({ name, parameters });
    return new Promise((resolve, reject) => this.#waiting.push({ since: performance.now(), resolve, reject }));
  }

  /** For how many milliseconds the oldest call has waited. */
  get busyFor(): number {
    return this.#waiting.length ? performance.now() - this.#waiting[0].since : 0;
  }

  stop(reason: Error = new Stopped()): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.splice(0)) reject(reason);
  }

  #start(): Worker {
    const worker = this.create();
    worker.addEventListener('error', ({ message }) => this.stop(new Error(message || 'a worker could not be loaded')));
    worker.addEventListener('message', ({ data: reply }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      const { resolve, reject } = this.#waiting.shift()!;
      if ('failure' in reply) reject(new Error(reply.failure));
      else resolve(reply.result as never);
    });
    return worker;
  }
}
