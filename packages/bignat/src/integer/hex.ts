// Between bigints and limbs through hexadecimal text: the one linear-time way in the language.
import { kernel, type Scratch } from '../kernel/kernel';
import { copyOf } from './allocate';

/** Words of 64 bits for one call, so that a long first conversion soon runs optimized code. */
const WORDS_PER_CALL = 4096;
const ZERO_CHARACTER = 48;
const X_CHARACTER = 120;

export const encoder: InstanceType<typeof TextEncoder> = /* @__PURE__ */ new TextEncoder();
export const decoder: InstanceType<typeof TextDecoder> = /* @__PURE__ */ new TextDecoder();

function convert(
  routine: (textEnd: number, limbs: number, words: number) => void,
  textEnd: number,
  limbs: number,
  words: number,
): void {
  for (let done = 0; done < words; done += WORDS_PER_CALL) {
    routine(textEnd - 16 * done, limbs + 8 * done, Math.min(WORDS_PER_CALL, words - done));
  }
}

/** The limbs of the magnitude of x. The top one may be zero. */
export function limbsByHex(x: bigint): Uint32Array {
  const hex = x.toString(16);
  const words = Math.ceil(hex.length / 16);
  const scratch = kernel.workspace();
  return scratch.scope(() => {
    const limbs = scratch.allocate(8 * words);
    const text = scratch.allocate(hex.length + 16) + 16;
    const { u8, u32 } = scratch.heap;
    encoder.encodeInto(hex, u8.subarray(text, text + hex.length));
    // Zeros fill out the top word, and cover any minus sign.
    u8.fill(ZERO_CHARACTER, text - 16, x < 0n ? text + 1 : text);
    convert(scratch.exports.hexToLimbs, text + hex.length, limbs, words);
    return copyOf(u32, limbs / 4, limbs / 4 + 2 * words);
  });
}

/** The bigint of the 64-bit words at an address. */
export function bigIntByHex(scratch: Scratch, at: number, words: number): bigint {
  return scratch.scope(() => {
    const text = scratch.allocate(16 * words + 16) + 16;
    const { u8 } = scratch.heap;
    convert(scratch.exports.limbsToHex, text + 16 * words, at, words);
    u8[text - 2] = ZERO_CHARACTER;
    u8[text - 1] = X_CHARACTER;
    const literal = u8.subarray(text - 2, text + 16 * words);
    // Browsers will not decode shared memory.
    return BigInt(decoder.decode(u8.buffer instanceof ArrayBuffer ? literal : literal.slice()));
  });
}
