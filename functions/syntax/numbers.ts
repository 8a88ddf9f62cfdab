/** The largest integer of 64 bits is parsed as 2^63, so the upper bound has to let that in. */
export function fitsInBits(value: number, bits: 32 | 64): boolean {
  const limit = 2 ** (bits - 1);
  return Number.isInteger(value) && value >= -limit && value <= limit - 1;
}
