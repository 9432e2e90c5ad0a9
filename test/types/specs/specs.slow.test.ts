import { describeSpecs } from './suite';

describeSpecs(['5.9', '6']);
