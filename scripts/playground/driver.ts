import { setTimeout as sleep } from 'node:timers/promises';
import { inspect, isDeepStrictEqual } from 'node:util';
import { deflateRawSync } from 'node:zlib';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';

/** No check measures time. This only ends one that hangs. */
const PATIENCE_MS = 90_000;
const POLL_MS = 100;

/** Waits until `read` gives `expected`, or text that matches it. */
export async function eventually(read: () => Promise<unknown>, expected: unknown): Promise<void> {
  const fits = (value: unknown): boolean =>
    expected instanceof RegExp ? expected.test(String(value)) : isDeepStrictEqual(value, expected);
  const deadline = Date.now() + PATIENCE_MS;
  for (let value = await read(); !fits(value); value = await read()) {
    if (Date.now() > deadline) throw new Error(`expected ${inspect(expected)}, found ${inspect(value)}`);
    await sleep(POLL_MS);
  }
}

/** The fragment of a link. It is written apart from the page's own code, so that links which people keep stay valid. */
export function fragmentOf(mode: string, text: string, data: string): string {
  return `${new URLSearchParams({ [mode]: text, data: deflateRawSync(data).toString('base64url') })}`;
}

/** The playground in a browser, used as a person would use it. */
export class Visitor {
  /** Each error that the page logged or threw, and each request that it made to another site. */
  readonly mishaps: string[] = [];

  private constructor(readonly page: Page) {}

  static async open(browser: Browser, url: string, options: BrowserContextOptions = {}): Promise<Visitor> {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    const visitor = new Visitor(await context.newPage());
    const { page, mishaps } = visitor;
    context.on('request', (request) => {
      const isOwn = request.url().startsWith(url.split('#')[0]) || request.url().startsWith('data:');
      if (!isOwn) mishaps.push(`asked for ${request.url()}`);
    });
    page.on('pageerror', (error) => mishaps.push(`threw ${error.stack}`));
    page.on('console', (message) => void (message.type() === 'error' && mishaps.push(`logged ${message.text()}`)));
    await page.goto(url);
    return visitor;
  }

  /** The text of each element that `selector` finds. Monaco draws a space as a no-break space. */
  async texts(selector: string): Promise<string[]> {
    return (await this.page.locator(selector).allTextContents()).map((text) => text.replaceAll('\u00a0', ' '));
  }

  /** Waits until the elements that `selector` finds have these texts. */
  sees(selector: string, expected: readonly string[] | RegExp): Promise<void> {
    return eventually(() => this.texts(selector), expected);
  }

  offers(expected: readonly string[]): Promise<void> {
    const labels = async (): Promise<string[]> => (await this.texts('.suggest-widget.visible .label-name')).sort();
    return eventually(labels, [...expected].sort());
  }

  /** The text below each decoration of the class `name` in the editor `host`, found by where they are drawn. */
  decorated(host: string, name: string): Promise<string[]> {
    return this.page.evaluate(`[...document.querySelectorAll('${host} .view-overlays .${name}')].map((mark) => {
      const { left, right, top, bottom } = mark.getBoundingClientRect();
      const [from, to] = [left + 1, right - 1].map((x) => document.caretRangeFromPoint(x, (top + bottom) / 2));
      from.setEnd(to.startContainer, to.startOffset);
      return from.toString().replaceAll('\\u00a0', ' ');
    })`);
  }

  async pick(example: string): Promise<void> {
    const control = this.page.getByRole('button', { name: example });
    await control.click();
    await eventually(() => control.getAttribute('aria-pressed'), 'true');
  }

  /** Pastes `text` over all that the editor `host` holds. */
  async paste(host: '#editor' | '#data-editor', text: string): Promise<void> {
    await this.page.evaluate((copied) => Reflect.get(globalThis, 'navigator').clipboard.writeText(copied), text);
    await this.page.locator(host).click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  openFile(name: string, buffer: Buffer): Promise<void> {
    return this.page.setInputFiles('#file', { name, mimeType: 'application/json', buffer });
  }
}

/** Things that a visitor does, by name. Each starts on the first example. */
export type Scenarios = Readonly<Record<string, (visitor: Visitor) => Promise<void>>>;
