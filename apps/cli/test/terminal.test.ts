import { expect, test } from 'vitest';
import { columnsWithProse } from '../src/cost/columns';
import { workspan } from './run';

test('median points to quantile', () => {
  const expected = { status: 2, stderr: expect.stringMatching(/workspan quantile/) };
  expect(workspan(['median', 'a.csv'])).toMatchObject(expected);
});

test('a list wraps at words, beside its names or below them', () => {
  const rows = [['fft', 'the fast Fourier transform of a vector']];
  expect(columnsWithProse(rows, 30)).toBe('fft  the fast Fourier\n     transform of a vector\n');
  expect(columnsWithProse(rows, 26)).toBe('fft\n    the fast Fourier\n    transform of a vector\n');
});
