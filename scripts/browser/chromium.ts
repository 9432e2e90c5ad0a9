import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function findOnPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Starts the browser that `CHROMIUM_PATH` names, or else the one on `PATH`. */
export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM_PATH || findOnPath();
  if (!executablePath) throw new Error('no Chromium is on PATH: install it, or set CHROMIUM_PATH to its executable');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
