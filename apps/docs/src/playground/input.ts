/** Reads a whole number that a user typed, with or without separators of thousands. */
export function wholeNumber(name: string, text: string, least: number, most: number): number {
  const digits = text.trim().replace(/[,_ ](?=\d{3}(?!\d))/g, '');
  const value = /^\d+$/.test(digits) ? Number(digits) : Number.NaN;
  if (value >= least && value <= most) return value;
  const range = `${least.toLocaleString('en')} to ${most.toLocaleString('en')}`;
  throw new Error(`Expected ${name} to be a whole number from ${range}; received ${quote(text)}.`);
}

export function quote(text: string): string {
  return text.trim() === '' ? 'nothing' : `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}
