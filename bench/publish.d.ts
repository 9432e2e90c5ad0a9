/** Puts `text` between each pair of markers called `name`, on every page. It is an error if there is none. */
export function publish(name: string, text: string, root?: string): Promise<void>;
