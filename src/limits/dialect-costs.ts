// The rest of the table in costs.ts: what only the replacements' dialects do. The steps of a JSONPath dialect make a
// location for every node that they pass, so they cost more than the engine's.

// Steps, in jsonpath and jsonpath-plus.

/** A pass over the elements of an array, besides a step for each. */
export const STEPS_PER_ARRAY_PASS = 1;
/** Listing the names of an object, or going into a container under `..`, besides a step for each child. */
export const STEPS_PER_LISTING = 4;
/** Working out the bounds of a slice. */
export const STEPS_PER_SLICE = 2;
/** Compiling what a script subscript has computed, besides a step for each character. */
export const STEPS_PER_COMPUTED_SUBSCRIPT = 8;
/** Making what a user's evaluator or handler is called with, or taking a node from it. */
export const STEPS_PER_HANDOVER = 8;
/** Describing a match to a user's callback. */
export const STEPS_PER_CALLBACK = 16;
/** Keys of the path that a user's type test is given. */
export const KEYS_PER_STEP = 4;
/** A look-up in a `Map`, which stands in for several nodes of the data. */
export const STEPS_PER_LOOKUP = 8;
/** The steps for which the first matches wait for their paths, so that a cycle is met before long paths are built. */
export const MAX_WAITING_STEPS = 500_000;

// Steps, in their expressions.

/** Nodes of an expression's tree that are evaluated. */
export const EXPRESSION_NODES_PER_STEP = 2;
/** A call of a function that an expression defines, or a test of a nested filter, besides its nodes. */
export const STEPS_PER_INNER_TEST = 1;
/** Characters or elements that a built-in method or `+` builds. */
export const BUILT_ITEMS_PER_STEP = 16;
/** Elements that a built-in method passes over. */
export const SCANNED_ELEMENTS_PER_STEP = 64;

// Steps, in json-path. What `take` builds can live to the end of the call, so it costs a step for every three bytes.

/** An object that `take` builds. */
export const STEPS_PER_TAKE = 20;
/** A member of such an object. */
export const STEPS_PER_FIELD = 3;
/** With more members than this, an object is a hash table. */
export const MAX_PLAIN_FIELDS = 16;
/** A member of a hash table. */
export const STEPS_PER_HASHED_FIELD = 20;
/** A member whose name is an index. */
export const STEPS_PER_INDEX_FIELD = 48;
/** Such a member also makes room for each lower index, up to a gap of `MAX_INDEX_GAP`. */
export const STEPS_PER_LOWER_INDEX = 4;
export const MAX_INDEX_GAP = 1024;

// Steps, in jsxpath.

/** A character of a text that is taken apart, which also bounds the list of them. */
export const STEPS_PER_LISTED_CHARACTER = 8;

// Memory, in words of eight bytes.

/** What one call may hold at once: enough for a path to every node of data 9,000 levels deep, within a heap of 512 MB. */
export const MAX_WORDS = 44e6;
/** A path as a result, besides its segments. */
export const WORDS_PER_PATH = 2;
/** A string or array that an expression builds, besides its content. */
export const WORDS_PER_BUILT_VALUE = 16;
/** A character or element of such a value. */
export const WORDS_PER_BUILT_ITEM = 2;
/** A piece of a joined text. Until it is read, the text is a tree of its pieces. */
export const WORDS_PER_JOINED_PIECE = 8;
/** What a function gives to `map`, which may be a boxed number. */
export const WORDS_PER_MAPPED_ITEM = 2;
/** A jsxpath node, with its share of the lists that hold it. */
export const WORDS_PER_NODE = 11;
/** A node in one more list. */
export const WORDS_PER_LIST_ITEM = 1;
/** A node in a `Set`. */
export const WORDS_PER_SET_ITEM = 5;
/** A value in the index of a join, besides the characters of its key. */
export const WORDS_PER_INDEXED_VALUE = 22;
/** The place of a node. */
export const WORDS_PER_PLACE = 16;
/** The `Map` that a place gets with its first child. */
export const WORDS_PER_MAP = 33;
/** What is noted of a node that a caller may see. */
export const WORDS_PER_ENTRY = 11;
/** The tuple that the caller sees. */
export const WORDS_PER_TUPLE = 27;
