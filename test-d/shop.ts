export interface Book {
  readonly id: number;
  title: string;
  price: number;
  priceNote?: string;
  isbn?: string;
  tags: string[];
}

export interface Cat {
  kind: 'cat';
  name: string;
  lives: number;
}

export interface Dog {
  kind: 'dog';
  name: string;
  breed: string;
  chip?: { code: string };
}

export interface Fish {
  kind: 'fish';
  name: string | null;
  fins: number;
}

export type Pet = Cat | Dog | Fish;

export interface Shop {
  owner: { name: string; address: { city: string; 'post-code': number } };
  books: Book[];
  pets: Pet[];
  place: [number, string];
  mode: 'open' | 'closed';
  note?: { text: string } | null;
  opened: Date;
}

export interface Depot {
  stock: Record<string, { count: number }>;
}

export interface Tree {
  label: string;
  weight?: number;
  children: Tree[];
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export declare const shop: Shop;
export declare const depot: Depot;

/** A value of any type that a test needs. */
export declare function of<Data>(): Data;
