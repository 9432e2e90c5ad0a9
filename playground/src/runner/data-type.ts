// Writes the TypeScript type of a JSON value, as a person would who had only that value to go by.

type Members = Readonly<Record<string, unknown>>;

/** An interface that is named and not yet written. */
interface Pending {
  readonly name: string;
  readonly objects: readonly Members[];
  readonly depth: number;
  readonly tag: string | undefined;
}

/** The names that tell the kinds of a list's objects apart. */
const TAGS = ['kind', 'type', '__typename', '_type', '@type', 'event', 'op', 'tag'];
const MOST_KINDS = 24;

/** An object with more names is taken for a dictionary. */
const MOST_NAMES = 200;

/** Past either of these, what is left is `unknown`, so that the compiler stays quick. */
const MOST_MEMBERS = 3000;
const MOST_DEPTH = 24;

const SCALARS = ['string', 'number', 'boolean'];

function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (lists.has(key)) lists.get(key)!.push(item);
  else lists.set(key, [item]);
}

/** The values that `objects` have under each name. */
function valuesByName(objects: readonly Members[]): Map<string, unknown[]> {
  const values = new Map<string, unknown[]>();
  for (const object of objects) for (const name of Object.keys(object)) append(values, name, object[name]);
  return values;
}

/** `objects` by their value of `tag`, if it parts them into a few kinds that have different members. */
function kindsBy(tag: string, objects: readonly Members[]): Map<string, Members[]> | undefined {
  if (!objects.every((object) => typeof object[tag] === 'string')) return undefined;
  const kinds = new Map<string, Members[]>();
  for (const object of objects) append(kinds, object[tag] as string, object);
  if (kinds.size > MOST_KINDS) return undefined;
  const shapes = [...kinds.values()].map((kind) => JSON.stringify([...valuesByName(kind).keys()].sort()));
  return new Set(shapes).size > 1 ? kinds : undefined;
}

/** The name for one item of a list called `name`. */
function singular(name: string): string {
  if (name === 'Data') return 'Item';
  if (name.endsWith('ies')) return name.replace(/ies$/, 'y');
  if (/(ss|x|ch|sh)es$/.test(name)) return name.replace(/es$/, '');
  return /[^su]s$/.test(name) ? name.replace(/s$/, '') : `${name}Item`;
}

function typeName(key: string): string {
  const words = key.match(/[A-Za-z][A-Za-z\d]*/g) ?? ['Item'];
  return words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
}

class Declarations {
  readonly #pending: Pending[] = [];
  readonly #taken = new Set<string>();
  #members = 0;

  /** Writes level by level, so that it is the deepest parts that a large value loses. */
  write(value: unknown): string {
    if (!isObject(value)) this.#taken.add('Data');
    const root = this.#typeOf([value], 'Data', 0);
    const written = root === 'Data' ? [] : [`type Data = ${root};`];
    for (const pending of this.#pending) written.push(this.#writeInterface(pending));
    return `${written.join('\n\n')}\n`;
  }

  #typeOf(values: readonly unknown[], name: string, depth: number): string {
    const arrays = values.filter(Array.isArray);
    const objects = values.filter(isObject);
    const tooMuch = depth >= MOST_DEPTH || this.#members > MOST_MEMBERS;
    if (!values.length || (tooMuch && arrays.length + objects.length > 0)) return 'unknown';
    const arms = SCALARS.filter((scalar) => values.some((value) => typeof value === scalar));
    if (objects.length) arms.push(...this.#nameObjects(objects, name, depth));
    if (arrays.length) {
      const item = this.#typeOf(arrays.flat(), singular(name), depth + 1);
      arms.push(item.includes(' | ') ? `(${item})[]` : `${item}[]`);
    }
    if (values.includes(null)) arms.push('null');
    return arms.join(' | ');
  }

  #nameObjects(objects: readonly Members[], name: string, depth: number): string[] {
    for (const tag of objects.length > 1 ? TAGS : []) {
      const kinds = kindsBy(tag, objects);
      if (kinds) return [...kinds].map(([kind, some]) => this.#enlist({ name: kind, objects: some, depth, tag }));
    }
    return [this.#enlist({ name, objects, depth, tag: undefined })];
  }

  #enlist(pending: Pending): string {
    const wanted = typeName(pending.name);
    let name = wanted;
    for (let number = 2; this.#taken.has(name); number++) name = `${wanted}${number}`;
    this.#taken.add(name);
    this.#members += Math.min(Object.keys(pending.objects[0]).length, MOST_NAMES) + 1;
    this.#pending.push({ ...pending, name });
    return name;
  }

  #writeInterface({ name, objects, depth, tag }: Pending): string {
    const members = valuesByName(objects);
    if (members.size > MOST_NAMES && !tag) {
      const type = this.#typeOf([...members.values()].flat(), singular(name), depth + 1);
      return `interface ${name} {\n  [name: string]: ${type};\n}`;
    }
    const lines = [...members].map(([key, values]) => {
      const type = key === tag ? JSON.stringify(values[0]) : this.#typeOf(values, key, depth + 1);
      const spelled = /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
      return `\n  ${spelled}${values.length < objects.length ? '?' : ''}: ${type};`;
    });
    return `interface ${name} {${lines.join('')}\n}`;
  }
}

/** Declarations in which `Data` is the type of `value`. */
export function declarationsOf(value: unknown): string {
  return new Declarations().write(value);
}
