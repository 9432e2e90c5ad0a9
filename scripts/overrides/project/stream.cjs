// Picks values out of a file as it streams by.
/* global require, console */
/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS, like the packages that it runs. */
const { once } = require('node:events');
const { createReadStream } = require('node:fs');
const bfj = require('bfj');

(async () => {
  for (const path of ['$.shop.towns[*]', '$.shop.towns[1]', '$.shop.towns']) {
    const matches = bfj.match(createReadStream('shop.json'), path);
    matches.on('data', (value) => console.log(JSON.stringify(value)));
    await once(matches, 'end');
  }
})();
