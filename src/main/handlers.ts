import { clipboard } from 'electron';
import type { Input } from '../engine/input/source';
import type { PathRequests } from '../engine/session/api';
import { type Requests, requestSchemas } from '../engine/session/requests';
import { copyCommand } from './command/copy';
import type { Handlers } from './ipc';
import { chooseAndOpen, openExample, openPaths, openRecent } from './opening';
import type { Parts } from './parts';
import { exportHits, saveFile } from './saving';

/** What each of the window's calls does. */
export function handlersFor(parts: Parts): Handlers {
  const { desk, window, recent, dialogs } = parts;
  const forwarded = (Object.keys(requestSchemas) as (keyof Requests)[]).map((name) => [
    name,
    (request: Requests[typeof name]) => desk.engine.call(name, request),
  ]);
  const readMotifs = (input: Input): ReturnType<PathRequests['readMotifs']> =>
    desk.engine.call('readMotifs', { input, regex: desk.work?.options.regex ?? false });
  return {
    ...(Object.fromEntries(forwarded) as Pick<Handlers, keyof Requests>),
    openText: (file) => desk.openText(file),
    closeFile: ({ file }) => desk.closeFile(file),
    async ready() {
      const state = await desk.state();
      window.pageIsReady();
      return { state, work: desk.work, recent: recent.paths };
    },
    setWork: (work) => desk.changeWork(work),
    chooseFiles: () => chooseAndOpen(parts, 'files'),
    openPaths: ({ paths }) => openPaths(parts, paths),
    openRecent: ({ path }) => openRecent(parts, path),
    openExample: () => openExample(parts),
    async chooseMotifFile() {
      const [path] = await dialogs.open({ title: 'Add Motifs' });
      return path ? readMotifs({ path }) : null;
    },
    readMotifText: ({ text }) => readMotifs({ name: 'The pasted list', text }),
    exportHits: (request) => exportHits(parts, request),
    saveFile: (request) => saveFile(parts, request),
    copyText: ({ text }) => clipboard.writeText(text),
    copyCommand: () => copyCommand(parts),
  };
}
