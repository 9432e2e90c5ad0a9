/** Runs one named check and prints how it went. A failure sets the exit status, and the next check still runs. */
export async function check(name: string, body: () => unknown): Promise<void> {
  try {
    await body();
    console.log(`ok    ${name}`);
  } catch (error) {
    console.log(`FAIL  ${name}\n${String(error instanceof Error ? error.message : error).replace(/^/gm, '      ')}`);
    process.exitCode = 1;
  }
}
