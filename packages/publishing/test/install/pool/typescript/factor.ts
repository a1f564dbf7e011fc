// More than stripping types can run.
export enum Factor {
  Two = 2,
}
