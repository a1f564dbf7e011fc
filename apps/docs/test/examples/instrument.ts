// Turns the claims in an example's comments into assertions, and the example into JavaScript.
//
//   expression; // => value       deep, strict equality; the value may go on over more `//` lines
//   expression; // throws CODE    a WorkspanError with that code
import { transformSync } from 'esbuild';
import ts from 'typescript';

const CLAIM = /\/\/ (=>|throws [A-Z_]+\b)/g;
/** A claim on the line of its statement or the next, with the comment lines right below it. */
const CLAIM_AFTER = /^[ \t]*\n?[ \t]*\/\/ (=>|throws(?= [A-Z_]+\b))(.*(?:\n[ \t]*\/\/.*)*)/;

function parse(code: string): ts.SourceFile {
  return ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
}

function transpile(code: string): string {
  return transformSync(code, { loader: 'ts', target: 'es2022' }).code;
}

function isExpression(code: string): boolean {
  try {
    transpile(code);
    return true;
  } catch {
    return false;
  }
}

/** The fewest lines of a comment that make a whole expression. Any further lines are prose. */
function valueIn(comment: string): string {
  const lines = comment.split(/\n[ \t]*\/\//);
  for (let count = 1; count <= lines.length; count++) {
    const value = `(${lines.slice(0, count).join('\n')}\n)`;
    if (isExpression(value)) return value;
  }
  throw new Error(`Expected an expression after "// =>"; received${lines[0]}`);
}

function assertion(expression: string, kind: string, comment: string): string {
  if (kind === '=>') return `__assert.deepStrictEqual((${expression}), ${valueIn(comment)});`;
  const code = /[A-Z_]+/.exec(comment)?.[0];
  return /\bawait\b/.test(expression)
    ? `await __assert.rejects(async () => (${expression}), { code: '${code}' });`
    : `__assert.throws(() => (${expression}), { code: '${code}' });`;
}

/** The example as a module that fails unless every claim is reached, and holds. */
export function instrument(code: string): string {
  const edits: { start: number; end: number; text: string }[] = [];
  function visit(node: ts.Node): void {
    const claim = ts.isExpressionStatement(node) && CLAIM_AFTER.exec(code.slice(node.end));
    if (claim) {
      const check = assertion(node.expression.getText(), claim[1], claim[2]);
      const text = `{ ${check} __reached.add(${edits.length}); }`;
      edits.push({ start: node.getStart(), end: node.end, text });
    } else ts.forEachChild(node, visit);
  }
  visit(parse(code));
  if (edits.length !== (code.match(CLAIM)?.length ?? 0)) {
    throw new Error('Expected each "// =>" or "// throws" to follow an expression statement.');
  }
  const body = edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    code,
  );
  const check = `__assert.equal(__reached.size, ${edits.length}, 'A claim was not reached.');`;
  return transpile(`
    import __assert from 'node:assert';
    const __reached = new Set();
    ${body}
    ;${check}`);
}
