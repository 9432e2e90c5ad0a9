// Validates a sound state machine, and one with faults of several kinds.
/* global require, console, structuredClone */
/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS, like the packages that it runs. */
const validate = require('asl-validator');

const sound = {
  StartAt: 'Weigh',
  States: {
    Weigh: { Type: 'Pass', Parameters: { 'grams.$': '$.parcel.grams' }, Next: 'Sort' },
    Sort: { Type: 'Choice', Choices: [{ Variable: '$.grams', NumericLessThan: 500, Next: 'Post' }], Default: 'Ship' },
    Post: { Type: 'Succeed' },
    Ship: {
      Type: 'Parallel',
      Branches: [{ StartAt: 'Label', States: { Label: { Type: 'Pass', End: true } } }],
      End: true,
    },
  },
};

const faulty = structuredClone(sound);
faulty.States.Sort.Choices[0].Next = 'Nowhere';
faulty.States.Weigh.Parameters.grams = 1;
faulty.States.Ship.Branches[0].States.Weigh = { Type: 'Pass', End: true };

for (const machine of [sound, faulty]) {
  const { isValid, errors } = validate(machine);
  console.log(isValid, JSON.stringify(errors, null, 1));
}
