import type { EventEmitter } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ProblemError } from '../../core/problem';
import { builtFile } from '../built-file';
import { type Answer, type Order, type Setup, TASKS_PER_WORKER, type Tasks, type WorkerData } from './protocol';

export interface Task {
  name: keyof Tasks;
  input: unknown;
  signal: AbortSignal;
  setup: Setup | undefined;
  resolve(output: unknown): void;
  reject(error: unknown): void;
  crashes: number;
}

/** What is needed of a worker thread. */
export interface Thread extends EventEmitter {
  postMessage(order: Order): void;
  ref(): void;
  unref(): void;
  terminate(): Promise<unknown>;
}

export function startThread(workerData: WorkerData): Thread {
  // Flags such as --input-type belong to the host's script, and would keep a worker from starting.
  return new Worker(builtFile('worker.thread.cjs'), { workerData, execArgv: [] });
}

interface Listeners {
  onFree(): void;
  /** `crash` is undefined if the worker was stopped on purpose. */
  onGone(unfinished: Task[], crash: Error | undefined): void;
}

const SETUP_SLOTS = 4;
/** An abandoned task stops at its next chunk. If that takes longer than starting a worker, the worker is ended. */
const GRACE_MILLISECONDS = 60;

/** The pool's handle on one thread. */
export class PoolWorker {
  private readonly abandoned = new Int32Array(new SharedArrayBuffer(4 * TASKS_PER_WORKER));
  private readonly thread: Thread;
  private readonly tasks: Task[] = [];
  private readonly setups: Setup[] = [];
  private nextSlot = 0;
  private answered = 0;
  private grace: NodeJS.Timeout | undefined;
  private gone = false;
  online = false;

  constructor(
    threadFor: (abandoned: Int32Array) => Thread,
    private readonly listeners: Listeners,
  ) {
    this.thread = threadFor(this.abandoned);
    this.thread.once('online', () => {
      this.online = true;
      listeners.onFree();
    });
    this.thread.on('message', (answer: Answer) => this.finish(answer));
    this.thread.on('error', (error: Error) => this.end(error));
    this.thread.on('exit', (code) => this.end(new Error(`exit code ${code}`)));
    this.thread.unref();
  }

  get load(): number {
    return this.tasks.length;
  }

  start(task: Task): void {
    const order: Order = {
      id: this.answered + this.tasks.push(task),
      name: task.name,
      input: task.input,
      slot: -1,
      setup: undefined,
    };
    if (task.setup) order.slot = this.setups.indexOf(task.setup);
    if (task.setup && order.slot < 0) {
      order.slot = this.nextSlot++ % SETUP_SLOTS;
      order.setup = task.setup;
      this.setups[order.slot] = task.setup;
    }
    this.thread.ref();
    this.thread.postMessage(order);
  }

  abandon(signal: AbortSignal): void {
    this.tasks.forEach((task, place) => {
      if (task.signal !== signal) return;
      const id = this.answered + place + 1;
      Atomics.store(this.abandoned, id % TASKS_PER_WORKER, id);
      task.reject(signal.reason);
    });
    this.watchAbandoned();
  }

  async stop(): Promise<void> {
    this.end(undefined);
    await this.thread.terminate();
  }

  private watchAbandoned(): void {
    if (this.tasks[0]?.signal.aborted) this.grace ??= setTimeout(() => void this.stop(), GRACE_MILLISECONDS);
  }

  private finish(answer: Answer): void {
    if (this.gone) return;
    const task = this.tasks.shift();
    this.answered++;
    clearTimeout(this.grace);
    this.grace = undefined;
    this.watchAbandoned();
    if (this.tasks.length === 0) this.thread.unref();
    if (answer.ok) task?.resolve(answer.value);
    else task?.reject(new ProblemError(answer.problem));
    this.listeners.onFree();
  }

  private end(crash: Error | undefined): void {
    if (this.gone) return;
    this.gone = true;
    clearTimeout(this.grace);
    this.listeners.onGone(this.tasks.splice(0), crash);
  }
}
