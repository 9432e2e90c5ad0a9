import { expect, test } from 'vitest';
import { habits } from './habits-table';
import { createProject, diagnoseEach, literal, versions } from './support/project';

const project = createProject('habits');
const HEADER = "import { query } from 'typath'; declare const data: unknown;";

test.each(versions)('TypeScript %s says what to write in place of a habit from another dialect', (version) => {
  const calls = habits.map(([typed]) => `query(data, ${literal(typed)});`);
  const messages = diagnoseEach(project, HEADER, calls, version).map((found) => found.map(({ message }) => message));
  expect(messages).toEqual(habits.map(([, offered]) => [expect.stringContaining(offered)]));
});
