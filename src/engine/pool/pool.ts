import { availableParallelism } from 'node:os';
import { ProblemError } from '../../core/problem';
import { isQuick } from '../../core/search/plan';
import { PoolWorker, startThread, type Task, type Thread } from './pool-worker';
import { type Setup, TASKS_PER_WORKER, type TaskInput, type TaskOutput, type Tasks } from './protocol';

/** Beyond this, reading and writing set the pace, and more threads only take memory. */
const MOST_DEFAULT_THREADS = 16;

interface PoolOptions {
  /**
   * A caller with nothing else to do can be one of the threads itself, for the tasks that are sure to be short. It is
   * at work while the others start, and a small file needs no other.
   */
  ownThread?(abandoned: Int32Array): Thread;
  /** The workers give way to the caller, who has a user to answer. */
  inBackground?: boolean;
}

/** Worker threads that start when there is work for them, and are replaced when they crash or will not stop. */
export class Pool {
  private workers: PoolWorker[] = [];
  private queue: Task[] = [];
  private readonly watched = new WeakSet<AbortSignal>();
  private readonly own: PoolWorker | undefined;
  private readonly inBackground: boolean;

  constructor(
    readonly size = Math.min(availableParallelism(), MOST_DEFAULT_THREADS),
    { ownThread, inBackground = false }: PoolOptions = {},
  ) {
    this.inBackground = inBackground;
    this.own = ownThread && new PoolWorker(ownThread, { onFree: () => this.dispatch(), onGone: () => {} });
  }

  /** How many tasks it takes to keep every worker busy. */
  get depth(): number {
    return 2 * this.size + 1;
  }

  /** Starts workers ahead of their work. */
  warmUp(count: number): void {
    while (this.workers.length < Math.min(count, this.size - (this.own ? 1 : 0))) this.addWorker();
  }

  /** Rejects as soon as the signal aborts. */
  run<Name extends keyof Tasks>(
    name: Name,
    input: TaskInput<Name>,
    signal: AbortSignal,
    setup?: Setup,
  ): Promise<TaskOutput<Name>> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      if (!this.watched.has(signal)) {
        this.watched.add(signal);
        signal.addEventListener('abort', () => this.abandon(signal), { once: true });
      }
      this.queue.push({ name, input, signal, setup, resolve: resolve as Task['resolve'], reject, crashes: 0 });
      this.dispatch();
    });
  }

  /** Ends the workers, which frees all that they hold. Their tasks go to new ones. */
  async renew(): Promise<void> {
    await Promise.all([...this.workers].map((worker) => worker.stop()));
  }

  private abandon(signal: AbortSignal): void {
    for (const task of this.queue) if (task.signal === signal) task.reject(signal.reason);
    this.queue = this.queue.filter((task) => task.signal !== signal);
    for (const worker of [...this.workers, this.own]) worker?.abandon(signal);
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      // Blocks are searched before more are packed, while they are still in the cache.
      const next = Math.max(
        0,
        this.queue.findIndex(({ name }) => name !== 'pack'),
      );
      const worker = this.workerFor(this.queue[next]);
      if (!worker) return;
      worker.start(this.queue.splice(next, 1)[0]);
    }
  }

  private workerFor({ setup }: Task): PoolWorker | undefined {
    const own = !setup || isQuick(setup.plan) ? this.own : undefined;
    const ready = own ? this.workers.filter(({ online }) => online) : this.workers;
    const freest = ready.reduce<PoolWorker | undefined>((a, b) => (a && a.load <= b.load ? a : b), undefined);
    if (freest?.load === 0) return freest;
    if (!own && this.workers.length < this.size) return this.addWorker();
    if (freest && freest.load < TASKS_PER_WORKER) return freest;
    if (own?.load === 0) return own;
    if (own && this.queue.length >= this.size) this.warmUp(this.size);
    return undefined;
  }

  private addWorker(): PoolWorker {
    const worker = new PoolWorker((abandoned) => startThread({ abandoned, inBackground: this.inBackground }), {
      onFree: () => this.dispatch(),
      onGone: (unfinished, crash) => {
        this.workers = this.workers.filter((other) => other !== worker);
        const [running] = unfinished;
        // A task gets one more try, on a new worker. If it brings that one down too, it is the task's fault.
        if (crash !== undefined && running && ++running.crashes > 1) {
          const cause = `A search thread stopped twice on the same task (${crash.message}).`;
          unfinished
            .shift()
            ?.reject(new ProblemError({ kind: 'internal', cause, remedy: 'Free some memory and try again.' }));
        }
        this.queue.unshift(...unfinished.filter((task) => !task.signal.aborted));
        this.dispatch();
      },
    });
    this.workers.push(worker);
    return worker;
  }
}
