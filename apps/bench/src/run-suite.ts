// Runs one suite, with each contestant of each case in a process of its own.
import { processLane } from './harness/process-lane';
import { race } from './harness/race';
import { casesOf } from './harness/suites';
import { isTuning } from './harness/tuning';

export interface SuiteRequest {
  suite: string;
  filter: string;
  quick: boolean;
}

const { suite, filter, quick }: SuiteRequest = JSON.parse(process.argv[2]);
// Tuning has many small cases, and needs only to tell which is ahead.
const together = isTuning(suite);
const brief = quick || together;
const effort = {
  minRounds: quick ? 3 : 7,
  closeRounds: quick ? undefined : 15,
  milliseconds: brief ? 250 : 500,
  warmUpMilliseconds: brief ? 40 : 100,
};

for (const entry of await casesOf(suite)) {
  if (!new RegExp(filter).test(entry.name) || (quick && !entry.quick)) continue;
  try {
    const apart = (index: number) => processLane(suite, entry.name, index);
    const result = await race(entry, effort, together || entry.startsProcesses ? undefined : apart);
    await new Promise((sent) => process.send?.(result, sent));
  } catch (error) {
    console.error(`FAILED: ${entry.name}\n`, error);
    process.exitCode = 1;
  }
}
process.disconnect();
