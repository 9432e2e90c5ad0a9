/** A type and the paths that are read from it, each as its keys. */
export interface Workload {
  name: string;
  /** Declares the type `Data`. */
  declaration: string;
  lib: string[];
  paths: (string | number)[][];
}

const OCTOKIT = "import type { components } from '@octokit/openapi-types';";

export const pullRequest: Workload = {
  name: "10 reads of GitHub's pull-request",
  declaration: `${OCTOKIT} type Data = components['schemas']['pull-request'];`,
  lib: ['ES2022'],
  paths: [
    ['user', 'login'],
    ['head', 'sha'],
    ['milestone', 'title'],
    ['labels', 0, 'name'],
    ['head', 'repo', 'full_name'],
    ['_links', 'self', 'href'],
    ['milestone', 'creator', 'avatar_url'],
    ['base', 'repo', 'owner', 'login'],
    ['head', 'repo', 'license', 'spdx_id'],
    ['base', 'repo', 'permissions', 'admin'],
  ],
};

export const element: Workload = {
  name: '3 reads of HTMLElement',
  declaration: 'type Data = HTMLElement;',
  lib: ['ES2022', 'DOM'],
  paths: [
    ['style', 'color'],
    ['parentElement', 'parentElement', 'id'],
    ['ownerDocument', 'body', 'firstElementChild', 'tagName'],
  ],
};

const subsetPath = (keys: (string | number)[]) =>
  `$${keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')}`;

/** How each library declares a typed `get`, and how it spells a path. */
export const libraries = {
  typath: { header: "import { get } from 'typath';", spell: subsetPath },
  'typath/dot': { header: "import { get } from 'typath/dot';" },
  'type-fest Get (checks nothing)': {
    header: `import type { Get } from 'type-fest';
      declare function get<T, P extends string>(data: T, path: P): Get<T, P>;`,
  },
  'type-fest Paths and Get': {
    header: `import type { Get, Paths } from 'type-fest';
      declare function get<T, P extends Paths<T> & string>(data: T, path: P): Get<T, P>;`,
  },
  'ts-toolbelt AutoPath': {
    header: `import type { F, O, S } from 'ts-toolbelt';
      declare function get<T extends object, P extends string>(data: T, path: F.AutoPath<T, P>): O.Path<T, S.Split<P, '.'>>;`,
  },
  'react-hook-form Path': {
    header: `import type { FieldValues, Path, PathValue } from 'react-hook-form';
      declare function get<T extends FieldValues, P extends Path<T>>(data: T, path: P): PathValue<T, P>;`,
  },
} satisfies Record<string, Library>;

export interface Library {
  header: string;
  /** The default is keys joined by dots. */
  spell?: (keys: (string | number)[]) => string;
}

/** A file that reads each path of `workload` with `library`. */
export function readsOf({ declaration, paths }: Workload, { header, spell }: Library): string {
  const calls = paths.map((keys, index) => `export const r${index} = get(data, '${spell?.(keys) ?? keys.join('.')}');`);
  return [header, declaration, 'declare const data: Data;', ...calls].join('\n');
}

const numbered = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Declares a typed `t` for 6,000 message keys, in `groups` groups of equal size. */
export function catalogue(groups: number): string {
  const texts = numbered(6000 / groups).map((key) => `text${key}Label: 'Text'`);
  return `import { get, type ValidPath } from 'typath/dot';
    const messages = { ${numbered(groups).map((group) => `page${group}: { ${texts.join(', ')} }`)} };
    const t = <P extends string>(key: ValidPath<typeof messages, P>) => get(messages, key);`;
}

/** 100 different calls of that `t`. */
export const translations = (groups: number) =>
  numbered(100)
    .map((call) => `t('page${call % groups}.text${call}Label').trim();`)
    .join('\n');

const USERS = ['user', 'assignee', 'merged_by', 'milestone.creator', 'head.repo.owner'];
// prettier-ignore
const USER_TEXTS = [
  'login', 'node_id', 'avatar_url', 'url', 'html_url', 'followers_url', 'following_url', 'gists_url', 'starred_url',
  'subscriptions_url', 'organizations_url', 'repos_url', 'events_url', 'received_events_url', 'type', 'gravatar_id',
  'name', 'email', 'starred_at', 'user_view_type',
];

/** A file with 500 different calls on a pull request: 100 each of get, set, a filter, `..` and a spec. */
export const mixedCalls = [
  "import { get, query, resolve, set } from 'typath';",
  pullRequest.declaration,
  'declare const data: Data;',
  ...USERS.flatMap((user, round) =>
    USER_TEXTS.flatMap((name) => [
      `get(data, '$.${user}.${name}');`,
      `set(data, '$.requested_reviewers[${round}].${name}', 'text');`,
      `query(data, "$.assignees[?@.id > ${round} && @.${name} != 'text'].${name}");`,
      `query(data, '$.${user}..${name}');`,
      `resolve(data, { $each: '$.assignees[${round}:]', $map: { own: '@.${name}', other: '$.${user}.${name}' } });`,
    ]),
  ),
].join('\n');
