// Check a change to any of these with `npm run bench -- parallel`.

/** Offers that one worker keeps waiting at the pool, so that work is there when another idles. */
export const STANDING_OFFERS = 3;
/** Milliseconds between a worker's offers, on average. It bounds the cost of tiny forks. */
export const OFFER_INTERVAL = 4;
/** Milliseconds of unused intervals that a worker may save up, to make several offers at once. */
export const OFFER_BURST = 32;
/** After an offer that was slow to copy, a worker computes this many times as long. */
export const COMPUTE_PER_COPY = 10;
/** Milliseconds that a worker computes before it looks at its messages. */
export const TIME_SLICE = 1;
/** Milliseconds that a worker has to drop a cancelled job, before it is terminated. */
export const CANCEL_GRACE = 100;
/** Bytes of shared memory that only a worker still holds, past which the worker is replaced. */
export const STRANDED_BYTES = 32 * 2 ** 20;
/** Values that `maxSubarray` takes in one pass by default. More is a little faster, for more span. */
export const SWEEP_LENGTH = 1024;
/** Milliseconds that a Node worker spins for its next order, and then sleeps for it. */
export const POLL_SPIN = 0.05;
export const POLL_SLEEP = 2;
/** Milliseconds that a worker may go on polling for orders, before its event loop gets a turn. */
export const POLL_LIMIT = 10;
/** Milliseconds between a pool's greetings to a worker that is still loading its script. */
export const HELLO_INTERVAL = 20;
