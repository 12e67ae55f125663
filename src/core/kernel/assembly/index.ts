// The SIMD kernels, in AssemblyScript. They allocate nothing: every address comes from the typed wrappers.
export { faultOffset, firstJoinLine, joinCount, letterCount, lineCount, segmentCount, splitFasta } from './fasta';
export { placedCount, placeSegment, sortHits } from './hits';
export { allInTable, hasLowerCase, markBases, markLetters, packPlanes, unpackPlanes } from './planes';
export { joinRows } from './rows';
export { scanExact, scanInexact } from './scan';
export { confirm, screenSpans, siftExact, siftInexact, splitPairs } from './sift';
