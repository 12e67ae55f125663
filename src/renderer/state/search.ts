// Keeps the engine's search in step with the motifs and options, and publishes its state with the query it is about.
import type { Motif, Query } from '../../core/search/options';
import type { EngineState } from '../../preload/contract';
import { call } from '../bridge/call';
import { readTyped } from '../query/read-typed';
import { openTypes } from './selectors';
import { useStore, type WindowState } from './store';

/** A new search replaces the old results with its first hits, or after this long, so that typing does not flicker. */
const HOLD_MS = 80;
/** Once it has hits, a running search is redrawn this seldom, which leaves the processors to the search. */
const REDRAW_MS = 600;

let latest: EngineState = useStore.getState().engine;
let accepted = { id: 0, query: useStore.getState().query };
let unsent: (Query & { listed?: Motif[] }) | undefined;
let listInEngine: Motif[] | undefined;
let sending = false;
let holdTimer: number | undefined;

export function receiveEngineState(state: EngineState): void {
  latest = state;
  publish();
}

function publish(): void {
  const { engine: shown } = useStore.getState();
  const { id, status, hits } = latest.search;
  const isNews = status !== 'running' || (hits > 0 && (id !== shown.search.id || shown.search.hits === 0));
  if (sending || id < accepted.id || (!isNews && holdTimer !== undefined)) {
    const besideSearch = ({ search: _, ...rest }: EngineState): string => JSON.stringify(rest);
    if (besideSearch(latest) !== besideSearch(shown))
      useStore.setState({ engine: { ...latest, search: shown.search } });
    return;
  }
  const selection = id === shown.search.id ? {} : { selectedHit: undefined };
  useStore.setState({ engine: latest, query: accepted.query, searchPending: false, ...selection });
  if (status === 'running') hold(REDRAW_MS);
}

function hold(milliseconds: number): void {
  clearTimeout(holdTimer);
  holdTimer = setTimeout(() => {
    holdTimer = undefined;
    if (latest.search !== useStore.getState().engine.search) publish();
  }, milliseconds);
}

/** One call at a time: of the edits made meanwhile, only the last is sent. */
async function send(): Promise<void> {
  sending = true;
  while (unsent) {
    const { motifs, listed, options } = unsent;
    unsent = undefined;
    const id = await call('search', { motifs, listed: listed && listed === listInEngine ? 'same' : listed, options });
    if (listed) listInEngine = id === undefined ? undefined : listed;
    if (id !== undefined) accepted = { id, query: { motifs: motifs.concat(listed ?? []), options } };
    else if (listed) unsent ??= { motifs: [], options };
  }
  sending = false;
  hold(HOLD_MS);
  publish();
}

export function startSearch(): void {
  const state = useStore.getState();
  const reading = readTyped(state.typed, state.options, openTypes(state));
  const { listed, options } = state;
  unsent = reading.problem ? { motifs: [], options } : { motifs: reading.motifs, listed, options };
  useStore.setState({ reading, searchPending: true });
  if (!sending) void send();
}

export function searchIfEdited(state: WindowState, old: WindowState): void {
  if (state.typed !== old.typed || state.listed !== old.listed || state.options !== old.options) {
    startSearch();
  } else if (state.engine.files !== old.engine.files && openTypes(state).join() !== openTypes(old).join()) {
    // The engine searches new files by itself, but they can make the typed motif right or wrong.
    const reading = readTyped(state.typed, state.options, openTypes(state));
    if (Boolean(reading.problem) === Boolean(state.reading.problem)) useStore.setState({ reading });
    else startSearch();
  }
}
