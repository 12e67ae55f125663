// Standard output has the results and nothing else. Standard error has problems and, on a terminal, progress.
import { describeProblem, type Problem } from '../core/problem';
import { writeFailure } from '../engine/output/write-file';
import { OwnThread } from '../engine/pool/own-thread';
import { Pool } from '../engine/pool/pool';
import type { Workplace } from '../engine/store/read-blocks';

const PROGRESS_INTERVAL = 250;

let progressShown = false;

/** Names come from files, and must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

export function report(level: 'error' | 'warning', problem: Problem): void {
  clearProgress();
  process.stderr.write(`motiflens: ${level}: ${printable(describeProblem(problem))}\n`);
}

export function print(output: string | Uint8Array): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  return new Promise((resolve, reject) => {
    process.stdout.write(output, (error) => (error ? reject(writeFailure('standard output', error)) : resolve()));
  });
}

/**
 * Runs a job on a pool of its own. Ctrl-C simply ends the process, unless the job has something to tidy: then it is
 * cancelled, and a second Ctrl-C ends it.
 */
export async function inTerminal<T>(
  { threads, tidies }: { threads?: number; tidies?: boolean },
  job: (place: Workplace) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  if (tidies) for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => controller.abort());
  const pool = new Pool(threads, { ownThread: (abandoned) => new OwnThread(abandoned) });
  let shownAt = performance.now();
  const onProgress = (fraction: number, file: string): void => {
    if (performance.now() - shownAt < PROGRESS_INTERVAL || !process.stderr.isTTY) return;
    shownAt = performance.now();
    progressShown = true;
    process.stderr.write(`\r\x1b[K${Math.floor(fraction * 100)}% of ${printable(file).slice(-60)}`);
  };
  try {
    return await job({ pool, signal: controller.signal, warn: (warning) => report('warning', warning), onProgress });
  } finally {
    controller.abort();
    clearProgress();
  }
}
