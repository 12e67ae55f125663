// One worker of the pool. It answers its orders one by one, in order.
import { parentPort, workerData } from 'node:worker_threads';
import { giveWay } from '../give-way';
import type { Order, WorkerData } from './protocol';
import { orderRunner } from './run-order';

const { abandoned, inBackground }: WorkerData = workerData;
if (inBackground) giveWay();

const run = orderRunner(abandoned);
parentPort?.on('message', (order: Order) => parentPort?.postMessage(run(order)));
