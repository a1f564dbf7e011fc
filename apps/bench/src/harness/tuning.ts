/** These suites race our own code against itself, for contributors. The others race us against peers. */
export function isTuning(suite: string): boolean {
  return suite.endsWith('-thresholds') || suite === 'meter';
}
