// When every core is busy, the window comes first, then the engine's answers to it, and then the search.
// Only Linux sets a priority for one thread; elsewhere these do nothing.
import { readdirSync, readFileSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';

const STEP = 5;

function lower(thread: number, steps: number): void {
  setPriority(thread, Math.min(constants.priority.PRIORITY_LOW, getPriority(thread) + steps * STEP));
}

/** Lowers this thread by a step. Threads that it starts later begin there too. */
export function giveWay(): void {
  if (process.platform === 'linux') lower(0, 1);
}

/**
 * Lowers V8's threads, which compile the engine's code just as a search gets busy, to where its workers are.
 * Chromium names all of its threads; those of an older Node keep the name of the process.
 */
export function lowerCompilerThreads(): void {
  if (process.platform !== 'linux') return;
  const nameOf = (thread: number): string => readFileSync(`/proc/self/task/${thread}/comm`, 'utf8');
  for (const thread of readdirSync('/proc/self/task').map(Number)) {
    try {
      const name = nameOf(thread);
      if (thread !== process.pid && (name.includes('V8Worker') || name === nameOf(process.pid))) lower(thread, 2);
    } catch {
      // The thread has ended.
    }
  }
}
