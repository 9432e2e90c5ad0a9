import { describeSpecs } from './suite';

describeSpecs(['7']);
