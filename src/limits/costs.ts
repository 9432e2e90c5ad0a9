// What work costs, in steps of the budget. Visiting one node is one step, and the rest is weighed against that.

/** Characters that are compared natively, for equality or in a search. */
export const COMPARED_CHARACTERS_PER_STEP = 256;
/** Characters that are looked at one by one, to count, order or match them. */
export const SCANNED_CHARACTERS_PER_STEP = 64;
/** Tests in a chain of `&&` or `||`, which are work even where they visit no node. */
export const TESTS_PER_STEP = 4;
/** States of a pattern that are passed without reading a character. */
export const PASSED_STATES_PER_STEP = 2;
/** Levels above a match whose place is wanted. */
export const LEVELS_PER_STEP = 8;

// What is built stays in memory, and a call can build far more than it reads. So it costs in proportion to its size.

/** A character of a text that a function builds. */
export const STEPS_PER_CHARACTER = 1;
/** An item of a list that a function takes or gives. Many such lists can be alive at once. */
export const STEPS_PER_ITEM = 3;
/** A key in a node that `nodes` returns. */
export const STEPS_PER_KEY = 2;
/** An array or object that a spec builds. */
export const STEPS_PER_SHAPE = 16;
/** An element or member that a spec builds. */
export const STEPS_PER_CHILD = 2;
/** A problem that a spec reports. */
export const STEPS_PER_ISSUE = 200;

// Memory, in words of eight bytes.

/** A segment of a path that is written, and the join that attaches it. */
export const WORDS_PER_SEGMENT = 12;
/** Characters of a segment that take one more word. */
export const CHARACTERS_PER_WORD = 4;
/** A match with its place, besides its keys, which take a word each. */
export const WORDS_PER_MATCH = 16;
/** The matches that are held whole before the walk has met its limits. Later ones are logged compactly until then. */
export const MAX_UNCHECKED_WORDS = 6e6;
