// The thread behind an EngineClient.
import { parentPort } from 'node:worker_threads';
import { outcomeOf } from '../../core/problem';
import { giveWay } from '../give-way';
import { answersOf } from './answers';
import type { Call, Reply } from './client';
import { Session } from './session';

giveWay();

const send = (reply: Reply): void => parentPort?.postMessage(reply);
const session = new Session((state) => send({ state }));
const answers = answersOf(session);
session.host.pool.warmUp(2);

parentPort?.on('message', async ({ id, name, request }: Call) => {
  send({ id, outcome: await outcomeOf<unknown>(() => answers[name](request as never)) });
});
