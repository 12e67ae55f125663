import { compileProgram, type Program } from '../kernel/program';
import { compileSieve, type Sieve, shareScreens, UNSURE } from '../kernel/sieve';
import type { Tolerance } from '../motif/align';
import type { Scanner } from './scanner';
import { setsOf, type Variants, verifierOf } from './variants';

interface Compiled {
  variant: number;
  program: Program;
  sieve: Sieve | undefined;
}

function compile(variants: Variants, chosen: Uint32Array, tolerance: Tolerance): Compiled[] {
  const compiled = Array.from(chosen, (variant) => {
    const sets = setsOf(variants, variant);
    return { variant, program: compileProgram(sets), sieve: compileSieve(sets, tolerance) };
  });
  shareScreens(compiled.map(({ sieve }) => sieve));
  return compiled;
}

/** One pass of the SIMD kernel for each of the chosen variants. */
export function simdScanner(variants: Variants, chosen: Uint32Array, tolerance: Tolerance): Scanner {
  const { mismatches } = tolerance;
  // On first use, since the scanner for ambiguous letters can have very many variants and never run.
  let compiled: Compiled[] | undefined;
  const verify = verifierOf(variants, tolerance);
  return ({ text, loaded, from, to }, hits) => {
    compiled ??= compile(variants, chosen, tolerance);
    for (const { variant, program, sieve } of compiled) {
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
