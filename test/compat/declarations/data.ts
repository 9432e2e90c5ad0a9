export interface Row {
  readonly id: number;
  tags: readonly string[];
  isbn?: string;
  mail: string | null;
  extra: unknown;
}

declare class Owner {
  private secret: string;
  nickname?: string;
  greet(): void;
}

export declare const data: {
  a: { b: string; note?: string; mail: string | null };
  l: ({ k: 'a'; n: number } | { k: 'b'; s: string })[];
  rows: Row[];
  owner: Owner;
};
