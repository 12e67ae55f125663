// The sieves of kernel/sieve.ts. Each writes the places that pass and returns their number, or -1 once there are more
// than `most`; there must be room for 128 more. Rows are read up to 32 bytes past their ends, so places there may pass.
import { allFailed, carryOf, digitOf, sumOf } from './counters';
import { everyByte, held } from './vectors';

const ROUND_BYTES: usize = 64;
const SPAN_BYTES: usize = 32;
/** A place has room beside it for its mismatches. */
const PLACE_BYTES: usize = 8;

function writePlaces(alive: u64, first: usize, places: usize): usize {
  let out = places;
  for (let rest = alive; rest !== 0; rest &= rest - 1) {
    store<u32>(out, first + usize(ctz(rest)));
    out += PLACE_BYTES;
  }
  return out;
}

function writePassed(failed: v128, at: usize, places: usize): usize {
  const middle = inline.always(writePlaces(~i64x2.extract_lane(failed, 0), at * 8, places));
  return inline.always(writePlaces(~i64x2.extract_lane(failed, 1), at * 8 + 64, middle));
}

function halvesFail(bytes: v128, firstHalf: v128, secondHalf: v128, lowFour: v128): v128 {
  const second = v128.and(i16x8.shr_u(bytes, 4), lowFour);
  return v128.or(i8x16.swizzle(firstHalf, v128.and(bytes, lowFour)), i8x16.swizzle(secondHalf, second));
}

/** Looks 16 bytes of each plane up, a half at a time. The caller loads the tables, so they stay in registers. */
function bytesFail(
  low: usize,
  high: usize,
  lowFirst: v128,
  lowSecond: v128,
  highFirst: v128,
  highSecond: v128,
  lowFour: v128,
): v128 {
  return v128.or(
    inline.always(halvesFail(v128.load(low), lowFirst, lowSecond, lowFour)),
    inline.always(halvesFail(v128.load(high), highFirst, highSecond, lowFour)),
  );
}

/** Writes where each span begins in which any place passes, and returns their number. */
export function screenSpans(low: usize, high: usize, bytes: usize, tables: usize, spans: usize): u32 {
  const lowFirst = v128.load(tables);
  const lowSecond = v128.load(tables, 16);
  const highFirst = v128.load(tables, 32);
  const highSecond = v128.load(tables, 48);
  const lowFour = everyByte(0x0f);
  let out = spans;
  for (let at: usize = 0; at < bytes; at += SPAN_BYTES) {
    const first = inline.always(bytesFail(low + at, high + at, lowFirst, lowSecond, highFirst, highSecond, lowFour));
    const second = inline.always(
      bytesFail(low + at + 16, high + at + 16, lowFirst, lowSecond, highFirst, highSecond, lowFour),
    );
    // The branch is quicker than a store whose address waits for the look-ups.
    if (allFailed(v128.and(first, second))) continue;
    store<u32>(out, at);
    out += 4;
  }
  return u32((out - spans) >> 2);
}

/** Passes the places, within the spans, at which no look-up fails. */
export function siftExact(
  low: usize,
  high: usize,
  spans: usize,
  count: u32,
  tables: usize,
  most: u32,
  places: usize,
): i32 {
  const lowFirst = v128.load(tables);
  const lowSecond = v128.load(tables, 16);
  const highFirst = v128.load(tables, 32);
  const highSecond = v128.load(tables, 48);
  const lowFour = everyByte(0x0f);
  let out = places;
  for (let half: u32 = 0; half < 2 * count; half++) {
    const at = load<u32>(spans + (half >> 1) * 4) + (half & 1) * 16;
    const failed = inline.always(bytesFail(low + at, high + at, lowFirst, lowSecond, highFirst, highSecond, lowFour));
    if (allFailed(failed)) continue;
    out = inline.always(writePassed(failed, at, out));
    if (out - places > most * PLACE_BYTES) return -1;
  }
  return i32((out - places) / PLACE_BYTES);
}

/**
 * A byte of the planes is four pairs of bases. Each pair gets a byte in one of four rows, `stride` apart: its two low
 * bits, and above them its two high bits.
 */
export function splitPairs(low: usize, high: usize, bytes: usize, pairs: usize, stride: usize): void {
  const evenPairs = everyByte(0x33);
  const lowFour = everyByte(0x0f);
  for (let at: usize = 0; at < bytes; at += 16) {
    const lows = v128.load(low + at);
    const highs = v128.load(high + at);
    const swap = v128.and(v128.xor(i16x8.shr_u(lows, 2), highs), evenPairs);
    const even = v128.xor(lows, i16x8.shl(swap, 2));
    const odd = v128.xor(highs, swap);
    v128.store(pairs + at, v128.and(even, lowFour));
    v128.store(pairs + at + stride, v128.and(odd, lowFour));
    v128.store(pairs + at + 2 * stride, v128.and(i16x8.shr_u(even, 4), lowFour));
    v128.store(pairs + at + 3 * stride, v128.and(i16x8.shr_u(odd, 4), lowFour));
  }
}

function pairFails(pairs: usize, stride: usize, tables: usize, round: usize, pair: usize): v128 {
  return i8x16.swizzle(v128.load(tables + (round * ROUND_BYTES + pair * 16)), v128.load(pairs + pair * stride + round));
}

/** Whether the failed pairs of two rounds overflow a counter of two digits. */
function twoRoundsFail(pairs: usize, stride: usize, tables: usize, ones: v128, twos: v128): v128 {
  let a = pairFails(pairs, stride, tables, 0, 0);
  let b = pairFails(pairs, stride, tables, 1, 0);
  const twosA = carryOf(a, b, ones);
  let sum = sumOf(a, b, ones);
  a = pairFails(pairs, stride, tables, 0, 1);
  b = pairFails(pairs, stride, tables, 1, 1);
  const twosB = carryOf(a, b, sum);
  sum = sumOf(a, b, sum);
  a = pairFails(pairs, stride, tables, 0, 2);
  b = pairFails(pairs, stride, tables, 1, 2);
  const twosC = carryOf(a, b, sum);
  sum = sumOf(a, b, sum);
  const twosD = carryOf(pairFails(pairs, stride, tables, 0, 3), pairFails(pairs, stride, tables, 1, 3), sum);
  return v128.or(carryOf(twosA, twosB, twos), carryOf(twosC, twosD, sumOf(twosA, twosB, twos)));
}

/** The same for any number of rounds, and three digits. */
function roundsFail(pairs: usize, stride: usize, tables: usize, rounds: u32, one: v128, two: v128, four: v128): v128 {
  let ones = one;
  let twos = two;
  let fours = four;
  let failed = i32x4.splat(0);
  for (let round: usize = 0; round < rounds; round++) {
    let a = pairFails(pairs, stride, tables, round, 0);
    let b = pairFails(pairs, stride, tables, round, 1);
    const twosA = carryOf(a, b, ones);
    ones = sumOf(a, b, ones);
    a = pairFails(pairs, stride, tables, round, 2);
    b = pairFails(pairs, stride, tables, round, 3);
    const twosB = carryOf(a, b, ones);
    ones = sumOf(a, b, ones);
    const carry = carryOf(twosA, twosB, twos);
    twos = sumOf(twosA, twosB, twos);
    failed = v128.or(failed, v128.and(carry, fours));
    fours = v128.xor(carry, fours);
  }
  return failed;
}

/** Passes the places at which at most `limit` pairs fail, up to 7. */
export function siftInexact(
  pairs: usize,
  stride: usize,
  bytes: usize,
  tables: usize,
  rounds: u32,
  limit: u32,
  most: u32,
  places: usize,
): i32 {
  const isSmall = rounds === 2 && limit < 4;
  // The counters start at a bias, so that one failed pair too many overflows them.
  const bias = 7 - limit;
  const ones = held(digitOf(bias, 0));
  const twos = held(digitOf(bias, 1));
  const fours = held(digitOf(bias, 2));
  let out = places;
  for (let at: usize = 0; at < bytes; at += 16) {
    const failed = isSmall
      ? inline.always(twoRoundsFail(pairs + at, stride, tables, ones, twos))
      : inline.always(roundsFail(pairs + at, stride, tables, rounds, ones, twos, fours));
    if (allFailed(failed)) continue;
    out = inline.always(writePassed(failed, at, out));
    if (out - places > most * PLACE_BYTES) return -1;
  }
  return i32((out - places) / PLACE_BYTES);
}

/**
 * Compares up to 56 bases at each place, from `lead` before it, with four masks of where A, C, T and G mismatch. Where
 * at most `limit` do, it keeps the first base's position and their number. Returns how many it kept.
 */
export function confirm(low: usize, high: usize, masks: usize, limit: u32, lead: u32, places: usize, count: u32): u32 {
  const notA = load<u64>(masks);
  const notC = load<u64>(masks, 8);
  const notT = load<u64>(masks, 16);
  const notG = load<u64>(masks, 24);
  let kept: u32 = 0;
  for (let next: u32 = 0; next < count; next++) {
    const place = load<u32>(places + next * PLACE_BYTES);
    if (place < lead) continue;
    const first = place - lead;
    const lows = load<u64>(low + (first >> 3)) >> (first & 7);
    const highs = load<u64>(high + (first >> 3)) >> (first & 7);
    const wrong = (((notA & ~lows) | (notC & lows)) & ~highs) | (((notT & ~lows) | (notG & lows)) & highs);
    store<u32>(places + kept * PLACE_BYTES, first);
    store<u32>(places + kept * PLACE_BYTES, u32(popcnt(wrong)), 4);
    kept += u32(u32(popcnt(wrong)) <= limit);
  }
  return kept;
}
