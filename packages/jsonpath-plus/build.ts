import { buildReplacement } from '../../scripts/build/replacement';

buildReplacement('jsonpath-plus');
