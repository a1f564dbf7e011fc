// Prose for the terminal.
const WIDTH = 80;

/** Breaks a sentence at spaces, and indents its later lines under the first. */
export function wrap(lead: string, sentence: string, width: number = WIDTH): string {
  const room = Math.max(width - lead.length, 20);
  const lines = sentence.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, 'gm'));
  return `${lead}${lines?.join(`\n${' '.repeat(lead.length)}`) ?? ''}\n`;
}

/** Tells the user something beside the result, such as what was skipped. */
export function note(message: string): void {
  const { columns } = process.stderr;
  // A terminal would break the line inside a word. A log is better off with one line.
  const prose = columns > 0 && !message.includes('\n');
  process.stderr.write(prose ? wrap('workspan: ', message, columns) : `workspan: ${message}\n`);
}
