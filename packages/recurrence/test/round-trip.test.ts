/** @module-tag slow */
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluate, solve } from '../src';
import { readExpression } from '../src/reading/read-text';
import { toLatex, toText } from '../src/syntax/print';
import { families } from './families';
import { rows } from './rows';

const raw = String.raw;
const N = 7;

/** Each form in ASCII, Unicode and LaTeX, then its value. Every value stays positive. */
const FORMS = [
  ['(X + Y)', '(X + Y)', raw`\left(X + Y\right)`, (x, y) => x + y],
  ['(X + Y - 1/9)', '(X + Y − 1/9)', raw`(X + Y - \frac19)`, (x, y) => x + y - 1 / 9],
  ['(X*Y)', '(X·Y)', raw`(X \cdot Y)`, (x, y) => x * y],
  ['(1 + X/Y)', '(1 + X÷Y)', raw`(1 + \frac{X}{Y})`, (x, y) => 1 + x / y],
  ['(X**2)', '(X²)', '(X^{2})', (x) => x * x],
  ['(X^(1/Y))', '(X^(1/Y))', raw`(X^{\frac{1}{Y}})`, (x, y) => x ** (1 / y)],
  ['(sqrt(X))', '(√X)', raw`(\sqrt{X})`, Math.sqrt],
  ['(cbrt(X))', '(∛X)', raw`(\sqrt[3]{X})`, Math.cbrt],
  ['(log2(2 + X))', '(log₂(2 + X))', raw`(\log_2(2 + X))`, (x) => Math.log2(2 + x)],
  ['(ln(2 + X)^2)', '(ln²(2 + X))', raw`(\ln^2(2 + X))`, (x) => Math.log(2 + x) ** 2],
  ['(ceil(X*pi))', '⌈X·π⌉', raw`\lceil X \cdot \pi \rceil`, (x) => Math.ceil(x * Math.PI)],
  ['(max(X, Y))', '(max{X, Y})', raw`(\max\{X, Y\})`, Math.max],
  ['(sum(X, k=1..2))', '(Σₖ₌₁² (X))', raw`(\sum_{k=1}^{2} (X))`, (x) => 2 * x],
];

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc
      .constantFrom('n', 'n', '2', '3', '1.5', '1.01')
      .map((text) => ({ texts: [text, text, text], value: text === 'n' ? N : Number(text) })),
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom(...FORMS), tie('expression'), tie('expression'))
        .map(([form, x, y]) => ({
          texts: x.texts.map((text, i) =>
            form[i].replace(/[XY]/g, (hole) => (hole === 'X' ? text : y.texts[i])),
          ),
          value: form[3](x.value, y.value),
        })),
    },
  ),
}));

/** The recurrence as the first step prints it, in Unicode and in LaTeX, must be read the same. */
function expectRoundTrip(text) {
  const { steps, bound } = solve(text);
  const bases = text.match(/, T\(\d\) = -?\d+/g)?.join('') ?? '';
  for (const printed of [steps[0].text, steps[0].latex]) {
    expect(solve(printed + bases).bound, printed).toEqual(bound);
  }
}

describe('printing and reading back', () => {
  it('keeps the value of an expression in every notation', () => {
    fc.assert(
      fc.property(expression, ({ texts, value }) => {
        const tree = readExpression(texts[0], 'n');
        for (const text of [...texts, toText(tree), toLatex(tree)]) {
          const read = evaluate(`T(n) = T(n-1) + ${text}, T(${N - 1}) = 0`, N);
          expect(Number(read) / value, text).toBeCloseTo(1, 9);
        }
      }),
    );
  });

  it.each(Object.entries(families))('keeps the bound in the family %s', (_, family) => {
    fc.assert(fc.property(family, ({ text }) => expectRoundTrip(text)));
  });

  it('keeps the bound of every spelling that needs no side clause', () => {
    const plain = ['notations', 'courses']
      .flatMap(rows)
      .filter(([text, label]) => !/^[A-Z_]+$/.test(label) && !/,|;| if| with/.test(text));
    expect(plain.length).toBeGreaterThan(200);
    for (const [text] of plain) expectRoundTrip(text);
  });
});
