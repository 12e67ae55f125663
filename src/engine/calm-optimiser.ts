import { setFlagsFromString } from 'node:v8';

/** By the version of V8 that each was measured on: that of Node 20, and that of Electron 25. */
const FLAGS: Record<string, string> = {
  '11.3': '--interrupt-budget=2000000',
  '11.4': '--max-inlined-bytecode-size=50 --invocation-count-for-turbofan=30000 --invocation-count-for-osr=5000',
};

/**
 * These versions spend more on optimising code that runs for a moment than it gains, and that takes a core from the
 * search. The flag acts on the whole process, so the library does not set it, and it must be set before any thread starts.
 */
export function calmOptimiser(): void {
  const flag = FLAGS[process.versions.v8.split('.', 2).join('.')];
  if (flag) setFlagsFromString(flag);
}
