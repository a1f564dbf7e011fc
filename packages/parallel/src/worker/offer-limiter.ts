// When a worker may offer work. An offer costs messages and a copy, and most come back untaken, so
// a worker waits between offers: however tiny the forks, offers take a bounded share of its time.
import { COMPUTE_PER_COPY, OFFER_BURST, OFFER_INTERVAL, STANDING_OFFERS } from '../thresholds';

export class OfferLimiter {
  private standing = 0;
  private nextTime = -Infinity;

  allows(now: number): boolean {
    return this.standing < STANDING_OFFERS && now >= this.nextTime;
  }

  /** Posting the offer took from `start` to `end`. */
  offered(start: number, end: number): void {
    const pause = Math.max(OFFER_INTERVAL, COMPUTE_PER_COPY * (end - start));
    this.nextTime = Math.max(this.nextTime, end - OFFER_BURST) + pause;
    this.standing++;
  }

  /** An offer was taken, or came back. */
  answered(): void {
    this.standing--;
  }
}
