import shared from '../../tsup.config.mjs';

// What the two entries share is a few words, which are not worth a second file at each import.
export default { ...shared, splitting: false };
