// Preloaded into each job. It notes which package answers for jsonpath and jsonpath-plus, and whether it is called.
/* global require, process */
/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS, like the packages that it runs. */
const { writeFileSync } = require('node:fs');
const Module = require('node:module');

const called = new Set();
const load = Module._load;

Module._load = function (request, parent, ...rest) {
  const exported = load.call(this, request, parent, ...rest);
  if (request !== 'jsonpath' && request !== 'jsonpath-plus') return exported;
  const { name } = Module.createRequire(parent.filename)(`${request}/package.json`);
  const apply = (target, self, given) => {
    called.add(name);
    return Reflect.apply(target, self, given);
  };
  return new Proxy(exported, {
    get: (target, key) => (typeof target[key] === 'function' ? new Proxy(target[key], { apply }) : target[key]),
  });
};

process.on('exit', () => writeFileSync('called.json', JSON.stringify([...called])));
