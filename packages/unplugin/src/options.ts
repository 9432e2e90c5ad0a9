/** A glob, relative to the working directory, or a regular expression over a file's path; or several of them. */
export type FilePattern = string | RegExp | (string | RegExp)[];

/**
 * Which files the plugin compiles.
 * @example
 * typath({ exclude: [] }); // dependencies too
 */
export interface Options {
  /** The files to compile; by default JavaScript, TypeScript, JSX, Vue and Svelte files. */
  readonly include?: FilePattern | undefined;
  /** The files to leave alone; by default those in `node_modules`. */
  readonly exclude?: FilePattern | undefined;
}
