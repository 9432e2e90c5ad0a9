/** What `--help` prints. */
export const HELP = `Usage: typath [options] <query> [file...]
       typath [options] --where <test> [query] [file...]
       typath [options] --spec <spec> [file...]

Prints the matches of a JSONPath query (RFC 9535) as one JSON array, or the
value of an expression. Reads JSON, JSON Lines, JSON with comments and YAML,
from standard input where there is no file, or the file is '-'.

Examples:
  Read a value    typath -r '$.compilerOptions.target' tsconfig.json
  Filter a list   typath '$.books[?@.price < 10].title' shop.json
  Filter a log    typath -r --where '@.level == "error"' app.jsonl
  Count, or sum   typath 'sum($.books[*].price)' shop.json
  List keys       typath -r 'keys($.services)' compose.yaml

What to find:
  --where <test>     keep the documents that pass; @ is the document
  --spec <spec>      resolve a spec, as JSON or in a file, in place of a query
  --var name=value   bind $name; the value is JSON, or else a string
  --each             make the elements of an array separate results
  --first            print the first match alone, not in an array
  --limit <count>    stop after this many matches, over all lines and files

Input:
  --from <format>    json, jsonc or yaml (assumed from the file's name)
  --lines            read JSON Lines (assumed for .jsonl and .ndjson)
  -s, --slurp        make all documents one array

Output:
  -r, --raw          print a match a line, strings unquoted
  -c, --compact      print the output on one line (the default in a pipe)
  --pretty           indent the output (the default on a terminal)
  --count            print the number of matches
  --paths            print the normalized path of each match
  --pointers         print the JSON Pointer of each match
  -h, --help         print this text
  -v, --version      print the version

Limits for each document, as a whole number or Infinity:
  --max-depth <n>    levels that .. or a comparison descends (10000)
  --max-steps <n>    nodes visited (1e8)
  --max-results <n>  results (no limit on a query's matches; else 1e7)

Functions:
  count length value keys key type first last list unique sort coalesce
  sum avg min max add subtract multiply divide round number time date
  match search contains starts_with ends_with concat join split replace
  substring lower upper trim string

A terminal gets colour; NO_COLOR=1 turns it off, and FORCE_COLOR=1 on.
Exit status: 0 on a match, 1 on none, 2 on an error.`;
