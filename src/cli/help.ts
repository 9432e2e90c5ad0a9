/** What `--help` prints. */
export const HELP = `Usage: typath [options] <query> [file...]
       typath [options] --spec <file> [file...]

Prints the matches of a JSONPath query (RFC 9535) as one JSON array.
Reads standard input where there is no file, or the file is '-'.

Options:
  --first           print the first match alone, not in an array
  --limit <count>   stop after this many matches, over all lines and files
  --paths           print the normalized path of each match
  --pointers        print the JSON Pointer of each match
  --raw             print a match a line, strings unquoted
  --pretty          indent the output (the default on a terminal)
  --compact         print the output on one line (the default elsewhere)
  --var name=value  bind $name; the value is JSON, or else a string
  --spec <file>     resolve the spec in this file, in place of a query
  --lines           read JSON Lines (assumed for .jsonl and .ndjson)
  -h, --help        print this text
  -v, --version     print the version

Exit status: 0 on a match, 1 on none, 2 on an error.

Examples:
  typath '$.books[?@.price < 10].title' shop.json
  typath --raw --var id=7 '$.users[?@.id == $id].name' users.json
  typath --first '$..error' events.jsonl`;
