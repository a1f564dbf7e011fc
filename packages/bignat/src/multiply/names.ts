export const ALGORITHMS = [
  'auto',
  'repeated-addition',
  'schoolbook',
  'four-way',
  'karatsuba',
  'toom3',
  'schonhage-strassen',
  'fft',
] as const;
