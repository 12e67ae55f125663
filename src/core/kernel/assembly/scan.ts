// Tests 128 starts at once against a motif of fixed length.
//
// A program is rounds of eight addresses. Address r of a round stands for a motif position p with p % 8 = r: it is
// the mismatch plane of that position's letters, plus p / 8 bytes. So every shift is a constant. Planes are read up
// to 32 bytes past the last letter. Hits are written as pairs of start and mismatches; both scans return their number.
import { allFailed, carryOf, digitOf, sumOf } from './counters';

const ROUND_BYTES: usize = 32;
const COUNTERS = memory.data(32 * 16, 16);

/** 128 bits, from bit `shift` of the byte at `address`. */
function bitsAt(address: usize, shift: i32): v128 {
  return v128.or(i64x2.shr_u(v128.load(address), shift), i64x2.shl(v128.load(address, 8), 64 - shift));
}

function anyMismatch(round: usize, at: usize): v128 {
  const a = v128.or(v128.load(load<u32>(round) + at), bitsAt(load<u32>(round, 4) + at, 1));
  const b = v128.or(bitsAt(load<u32>(round, 8) + at, 2), bitsAt(load<u32>(round, 12) + at, 3));
  const c = v128.or(bitsAt(load<u32>(round, 16) + at, 4), bitsAt(load<u32>(round, 20) + at, 5));
  const d = v128.or(bitsAt(load<u32>(round, 24) + at, 6), bitsAt(load<u32>(round, 28) + at, 7));
  return v128.or(v128.or(a, b), v128.or(c, d));
}

/** Writes the starts in `alive` that lie in the range. Their counts are in the first `digits` planes of COUNTERS. */
function writeHits(alive: u64, first: u32, from: u32, to: u32, digits: u32, bias: u32, hits: usize): usize {
  let out = hits;
  for (let rest = alive; rest !== 0; rest &= rest - 1) {
    const start = first + u32(ctz(rest));
    if (start < from || start >= to) continue;
    let count: u32 = 0;
    for (let digit: u32 = 0; digit < digits; digit++) {
      count |= ((u32(load<u8>(COUNTERS + digit * 16 + ((start & 127) >> 3))) >> (start & 7)) & 1) << digit;
    }
    store<u32>(out, start);
    store<u32>(out, count - bias, 4);
    out += 8;
  }
  return out;
}

export function scanExact(program: usize, rounds: u32, from: u32, to: u32, hits: usize): u32 {
  const programEnd = program + rounds * ROUND_BYTES;
  let out = hits;
  for (let first = from & ~127; first < to; first += 128) {
    let failed = inline.always(anyMismatch(program, first >> 3));
    if (allFailed(failed)) continue;
    for (let round = program + ROUND_BYTES; round < programEnd && !allFailed(failed); round += ROUND_BYTES) {
      failed = v128.or(failed, anyMismatch(round, first >> 3));
    }
    out = writeHits(~i64x2.extract_lane(failed, 0), first, from, to, 0, 0, out);
    out = writeHits(~i64x2.extract_lane(failed, 1), first + 64, from, to, 0, 0, out);
  }
  return u32((out - hits) >> 3);
}

/**
 * Counts mismatches in bit-sliced counters, through a tree of carry-save adders. The counters start at a bias, so that
 * one mismatch too many overflows them. Their lowest three digits stay in registers.
 */
export function scanInexact(program: usize, rounds: u32, limit: u32, from: u32, to: u32, hits: usize): u32 {
  const programEnd = program + rounds * ROUND_BYTES;
  const digits = max<u32>(3, 32 - clz(limit));
  const bias = (1 << digits) - 1 - limit;
  const firstOnes = digitOf(bias, 0);
  const firstTwos = digitOf(bias, 1);
  const firstFours = digitOf(bias, 2);
  let out = hits;

  for (let first = from & ~127; first < to; first += 128) {
    const at = usize(first >> 3);
    let ones = firstOnes;
    let twos = firstTwos;
    let fours = firstFours;
    let failed = i32x4.splat(0);
    for (let digit: u32 = 3; digit < digits; digit++) v128.store(COUNTERS + digit * 16, digitOf(bias, digit));

    let round = program;
    do {
      let a = v128.load(load<u32>(round) + at);
      let b = bitsAt(load<u32>(round, 4) + at, 1);
      let twosA = carryOf(a, b, ones);
      ones = sumOf(a, b, ones);
      a = bitsAt(load<u32>(round, 8) + at, 2);
      b = bitsAt(load<u32>(round, 12) + at, 3);
      let twosB = carryOf(a, b, ones);
      ones = sumOf(a, b, ones);
      const foursA = carryOf(twosA, twosB, twos);
      twos = sumOf(twosA, twosB, twos);
      // Half way through a round, three digits may have overflowed everywhere already.
      if (digits === 3 && round !== program && allFailed(v128.or(failed, v128.and(foursA, fours)))) {
        failed = i32x4.splat(-1);
        break;
      }

      a = bitsAt(load<u32>(round, 16) + at, 4);
      b = bitsAt(load<u32>(round, 20) + at, 5);
      twosA = carryOf(a, b, ones);
      ones = sumOf(a, b, ones);
      a = bitsAt(load<u32>(round, 24) + at, 6);
      b = bitsAt(load<u32>(round, 28) + at, 7);
      twosB = carryOf(a, b, ones);
      ones = sumOf(a, b, ones);
      const foursB = carryOf(twosA, twosB, twos);
      twos = sumOf(twosA, twosB, twos);

      let carry = carryOf(foursA, foursB, fours);
      fours = sumOf(foursA, foursB, fours);
      for (let digit: u32 = 3; digit < digits; digit++) {
        const counter = v128.load(COUNTERS + digit * 16);
        v128.store(COUNTERS + digit * 16, v128.xor(counter, carry));
        carry = v128.and(counter, carry);
      }
      failed = v128.or(failed, carry);
      round += ROUND_BYTES;
    } while (round < programEnd && !allFailed(failed));
    if (allFailed(failed)) continue;

    v128.store(COUNTERS, ones);
    v128.store(COUNTERS, twos, 16);
    v128.store(COUNTERS, fours, 32);
    out = writeHits(~i64x2.extract_lane(failed, 0), first, from, to, digits, bias, out);
    out = writeHits(~i64x2.extract_lane(failed, 1), first + 64, from, to, digits, bias, out);
  }
  return u32((out - hits) >> 3);
}
