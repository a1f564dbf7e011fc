// Shared by the @workspan packages, which pin the version of core that they need. Not for users.

export { bitLength } from './bit-length';
export {
  checkChoice,
  checkCutoff,
  checkFunction,
  checkInteger,
  checkLimit,
  checkList,
  invalid,
  show,
  toList,
} from './check';
export { type Descent, descend, partsOf } from './divide-and-conquer';
export { gcd } from './gcd';
export { chargeAddition, chargeLoop, isMeasuring, treeDepth } from './meter/charge';
export { parMap } from './meter/par';
export { meter, shared } from './meter/state';
export { checkOptions, type OptionNames } from './options';
export { createXorshift } from './random';
export { addFractions, lowestTerms, type Rational } from './rational';
export { touchPages } from './touch-pages';
