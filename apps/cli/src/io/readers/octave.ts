// The text that Octave's `save` writes: variables, each under comments that give its type and size.
import { DataError, UsageError } from '../../failure';
import { advice } from '../flags';
import { checkCells } from '../memory';
import { counted, lineError, listed, quote } from '../messages';
import { forEachLine, type Text } from '../source';
import { type Grid, lazyGrid, type Row } from '../table/table';

const MAX_ENTRIES = 2 ** 27;

interface Variable {
  name: string;
  line: number;
  fields: Map<string, string>;
  lines: [text: string, line: number][];
}

async function readVariables(source: Text): Promise<Variable[]> {
  const variables: Variable[] = [];
  await forEachLine(source, (text, line) => {
    const [, key, value] = /^[#%] (\w+): (.*)/.exec(text) ?? [];
    if (key === 'name') variables.push({ name: value, line, fields: new Map(), lines: [] });
    const variable = variables.at(-1);
    if (key) variable?.fields.set(key, value);
    if (/^[#%]/.test(text)) source.ledger.add('comment', line);
    else if (variable) variable.lines.push([text, line]);
    else source.ledger.add('above the data', line, text);
  });
  return variables;
}

function chooseVariable({ name, flags, layout, ledger }: Text, variables: Variable[]): Variable {
  const asked = flags.variable;
  const chosen = variables.filter((each) => asked === undefined || each.name === asked);
  if (variables.length === 0) throw new DataError(`${name} holds no variable of Octave's.`);
  if (chosen.length !== 1) {
    const remedies = variables.slice(0, 10).map((each) => advice(flags, '--variable', each.name));
    const lack = asked === undefined ? '' : `, and not one called ${quote(asked)}`;
    throw new UsageError(
      `${name} holds ${counted(variables.length, 'variable')}${lack}. Pass ${listed(remedies, 'or')}.`,
    );
  }
  layout.record('variable', [quote(chosen[0].name), asked ? 'given' : 'it is the only one']);
  for (const other of variables) {
    if (other !== chosen[0])
      for (const [, line] of other.lines) ledger.add('another variable', line);
  }
  return chosen[0];
}

export async function openOctave(source: Text): Promise<Grid> {
  const { name } = source;
  const { fields, lines, line } = chooseVariable(source, await readVariables(source));
  const type = fields.get('type') ?? '';
  const form =
    /^(?:global )?(?:float |bool )?(scalar|(?:sparse (?:bool )?|diagonal )?matrix)$/.exec(
      type,
    )?.[1];
  const [height, width] = ['rows', 'columns'].map((key) =>
    form === 'scalar' ? 1 : Number(fields.get(key)),
  );
  if (
    !form ||
    !(Number.isInteger(height) && Number.isInteger(width) && height >= 0 && width >= 0)
  ) {
    throw lineError(
      name,
      line,
      `expected a real matrix of two dimensions; found Octave's ${quote(type)}. Write it with csvwrite.`,
    );
  }
  if (Math.max(height, height * width) > MAX_ENTRIES) {
    throw lineError(
      name,
      line,
      `a ${height}×${width} matrix is too large: the limit is ${MAX_ENTRIES.toLocaleString('en-US')} entries.`,
    );
  }
  checkCells(name, width);
  const [sparse, diagonal] = [form.startsWith('sparse'), form.startsWith('diagonal')];
  const expected = sparse ? Number(fields.get('nnz')) : diagonal ? Math.min(height, width) : height;
  if (lines.length !== expected)
    throw lineError(
      name,
      line,
      `the variable declares ${counted(expected, 'line')} of numbers, but has ${lines.length}.`,
    );
  const cut = ([text, at]: [string, number], count: number): Row => {
    const cells = text.split(/\s+/);
    if (cells.length === count) return { cells, line: at };
    throw lineError(name, at, `found ${counted(cells.length, 'cell')}; expected ${count}.`);
  };
  if (!sparse && !diagonal)
    return { ...lazyGrid(height, width, (i) => cut(lines[i], width)), bare: true };

  const entries = new Map<number, [column: number, cell: string][]>();
  for (const [nth, each] of lines.entries()) {
    const { cells, line: at } = cut(each, sparse ? 3 : 1);
    const [i, j] = sparse ? cells.map((cell) => Number(cell) - 1) : [nth, nth];
    if (
      !(Number.isInteger(i) && Number.isInteger(j) && i >= 0 && i < height && j >= 0 && j < width)
    ) {
      throw lineError(name, at, `${quote(each[0])} is outside the ${height}×${width} matrix.`);
    }
    if (!entries.has(i)) entries.set(i, []);
    entries.get(i)?.push([j, cells[cells.length - 1]]);
  }
  const rowAt = (i: number): Row => {
    const cells: string[] = new Array(width).fill('0');
    for (const [j, cell] of entries.get(i) ?? []) cells[j] = cell;
    return { cells, line, item: i + 1 };
  };
  return { ...lazyGrid(height, width, rowAt), bare: true };
}
