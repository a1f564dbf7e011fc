// An analysis written out for people: the answers first, then numbered steps and assumptions.
import type { Analysis, AnalysisStep } from '@workspan/recurrence';
import { wrap } from '../terminal';

const HEADINGS: Partial<Record<AnalysisStep['part'], string>> = {
  exact: 'Closed form',
  induction: 'Proof of the closed form, by induction',
  substitution: 'Proof of the bound, by substitution',
};

function stepsText({ steps }: Analysis): string {
  const lines = steps.map(({ note, text, part }, i) => {
    const heading = part !== steps[i - 1]?.part && HEADINGS[part];
    return `${heading ? `\n${heading}\n` : ''}${wrap(`${i + 1}. `.padStart(4), note)}      ${text}\n`;
  });
  return lines.join('');
}

/** What there is to say beside the bound. */
function detailsText(analysis: Analysis): string {
  const { name, exact, others = [], cases = [], claims = [], bound } = analysis;
  const forms = [...(exact ? [{ name, ...exact }] : []), ...others];
  return [
    // Cases by symbolic constants are in the answer itself.
    ...(bound ? cases : []).map(({ when, text }) => `${text} in the ${when}\n`),
    ...forms.map((form) => `${form.name} = ${form.text}  for ${form.holdsFor}\n`),
    ...claims.map(({ text, verdict }) => `${text}: ${verdict}\n`),
  ].join('');
}

export function derivationText(analysis: Analysis): string {
  const { name, text, notation, span, parallelism, assumptions } = analysis;
  const quotient = parallelism ? `Parallelism  ${parallelism.text}\n` : '';
  const sections = span
    ? [
        `Work         ${name} = ${text}\nSpan         ${span.name} = ${span.text}\n${quotient}`,
        detailsText(analysis) + detailsText(span),
        `Work\n${stepsText(analysis)}`,
        `Span\n${stepsText(span)}`,
      ]
    : [
        (notation === '=' ? '' : `${name} = ${text}\n`) + detailsText(analysis),
        stepsText(analysis),
      ];
  const assumed = [...new Set([...assumptions, ...(span?.assumptions ?? [])])];
  if (assumed.length > 0) {
    sections.push(`Assumptions\n${assumed.map((line) => wrap('  - ', line)).join('')}`);
  }
  return sections.filter(Boolean).join('\n');
}

/** `steps` is the way to the answer in `text`, as in a `Solution`. `working` has the proofs too. */
export function analysisJson(analysis: Analysis): object {
  const { steps, span, notation } = analysis;
  const parts = ['recurrence', notation === '=' ? 'exact' : 'bound'];
  return {
    ...analysis,
    steps: steps
      .filter(({ part }) => parts.includes(part))
      .map(({ note, text, latex }) => ({ note, text, latex })),
    working: steps,
    span: span && analysisJson(span),
  };
}
