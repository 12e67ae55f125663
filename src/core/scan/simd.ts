import { compileProgram, type Program } from '../kernel/program';
import { compileSieve, type Sieve, UNSURE } from '../kernel/sieve';
import type { Tolerance } from '../motif/align';
import type { Scanner } from './scanner';
import { setsOf, type Variants, verifierOf } from './variants';

/** One pass of the SIMD kernel for each of the chosen variants. */
export function simdScanner(variants: Variants, chosen: Uint32Array, tolerance: Tolerance): Scanner {
  const { mismatches } = tolerance;
  const compiled: { program: Program; sieve: Sieve | undefined }[] = [];
  const verify = verifierOf(variants, tolerance);
  return ({ text, loaded, from, to }, hits) => {
    for (let index = 0; index < chosen.length; index++) {
      const variant = chosen[index];
      if (!compiled[index]) {
        const sets = setsOf(variants, variant);
        compiled[index] = { program: compileProgram(sets), sieve: compileSieve(sets, tolerance) };
      }
      const { program, sieve } = compiled[index];
      const track = variants.tracks[variant];
      const sifted = sieve && loaded().sift(sieve, from, to);
      if (!sifted) {
        hits.addPairs(loaded().find(program, mismatches, from, to), program.length, track);
        continue;
      }
      for (let pair = 0; pair < sifted.length; pair += 2) {
        if (sifted[pair + 1] === UNSURE) verify(text, undefined, sifted[pair], variant, hits);
        else hits.add(sifted[pair], program.length, track, sifted[pair + 1]);
      }
    }
  };
}
