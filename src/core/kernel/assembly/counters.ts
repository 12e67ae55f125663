// Bit-sliced counting: a vector holds one binary digit of 128 counters.

export function sumOf(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

export function carryOf(a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.and(a, b), v128.and(v128.xor(a, b), c));
}

/** One digit of counters that all hold `value`. */
export function digitOf(value: u32, digit: u32): v128 {
  return i32x4.splat(-i32((value >> digit) & 1));
}

export function allFailed(failed: v128): bool {
  return !v128.any_true(v128.not(failed));
}
