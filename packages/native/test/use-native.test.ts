import { backend, setBackend } from '@workspan/core';
import { describe, expect, it } from 'vitest';
import { useNative, whyNotNative } from '../src';
import { isBuilt } from './support';

const foreign = process.arch === 'arm64' ? 'avx2' : 'neon';

it("refuses setBackend('native') until it is loaded", () => {
  expect(() => setBackend('native')).toThrow(/Call useNative/);
});

it('returns false, says why and changes nothing where it cannot load', () => {
  expect(useNative({ instructionSet: foreign })).toBe(false);
  expect(whyNotNative({ instructionSet: foreign })).toMatch(
    isBuilt ? `not ${foreign}` : 'no binary',
  );
  expect(backend()).toBe('wasm');
});

it('refuses an instruction set that it does not know', () => {
  expect(() => useNative({ instructionSet: 'sse' })).toThrow(/avx512/);
});

describe.skipIf(!isBuilt)('with a library (skipped with no C compiler)', () => {
  it('is switched on by useNative alone, and off by setBackend', () => {
    expect([whyNotNative(), backend()]).toEqual([undefined, 'wasm']);
    setBackend('js');
    expect([useNative(), backend()]).toEqual([true, 'native']);
    setBackend('wasm');
    expect(backend()).toBe('wasm');
    setBackend('native');
    expect(backend()).toBe('native');
  });
});
