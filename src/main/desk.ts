import type { SequenceType } from '../core/alphabet/alphabet';
import { stemOf } from '../core/formats/file-names';
import type { EngineState } from '../engine/session/api';
import { EngineClient, type EngineListeners } from '../engine/session/client';
import type { WindowWork } from '../preload/contract';
import { EMPTY_WORK } from '../preload/empty-work';
import { renumberFiles } from './work';
import { type Stamp, stampOf } from './workspace/stamp';

export interface FileOnDisk {
  path: string;
  type?: SequenceType;
  /** The file as it was when it was read. */
  stamp?: Stamp;
}

export interface PastedFile {
  name: string;
  text: string;
  type?: SequenceType;
}

/** All that is needed to bring the app back to where it was. In `work`, a file's number is its index in `files`. */
export interface Snapshot {
  files: (FileOnDisk | PastedFile)[];
  work: WindowWork;
}

/** What the user has open. It owns the engine, and remembers enough to outlive both the engine and the page. */
export class Desk {
  engine: EngineClient;
  /** Null until the page or a workspace has set it. */
  work: WindowWork | null = null;
  private files: EngineState['files'] = [];
  private readonly pasted = new Map<number, string>();
  private readonly stamps = new Map<number, Stamp | undefined>();
  /** Stands for what is open until it all is, so that a crash or a save meanwhile loses none of it. */
  private restoring: Snapshot | undefined;
  private lastRestore: Promise<unknown> = Promise.resolve();

  constructor(private readonly listeners: EngineListeners) {
    this.engine = this.startEngine();
  }

  async state(): Promise<EngineState> {
    const state = await this.engine.call('state', undefined);
    this.files = state.files;
    return state;
  }

  changeWork(parts: Partial<WindowWork>): void {
    const given = Object.entries(parts).filter(([, part]) => part !== undefined);
    this.work = { ...(this.work ?? EMPTY_WORK), ...Object.fromEntries(given) };
  }

  async openPaths(paths: string[], type?: SequenceType): Promise<number[]> {
    const ids = await this.engine.call('openPaths', { paths, type });
    const opened = new Set(ids);
    for (const { id, path } of (await this.state()).files) {
      if (path && opened.has(id)) this.stamps.set(id, await stampOf(path));
    }
    return ids;
  }

  async openText({ name, text, type }: PastedFile): Promise<number> {
    const file = await this.engine.call('openText', { name, text });
    this.pasted.set(file, text);
    if (type) await this.engine.call('setFileType', { file, type });
    await this.state();
    return file;
  }

  async closeFile(file: number): Promise<void> {
    await this.engine.call('closeFile', { file });
    await this.state();
    this.pasted.delete(file);
    this.stamps.delete(file);
  }

  /** The paths of the open files, which nothing may write over. */
  inputs(): string[] {
    return this.files.flatMap(({ path }) => path ?? []);
  }

  /** A stem for the names of files to save. */
  suggestedName(): string {
    const first = this.files.find(({ role }) => role === 'sequence');
    return stemOf(first?.name ?? '') || 'untitled';
  }

  /** Asks nothing of the engine, so it also works once that has crashed. */
  snapshot(): Snapshot {
    if (this.restoring) return { ...this.restoring };
    return {
      files: this.files.map(({ id, name, path, typeOverride: type }) =>
        path ? { path, type, stamp: this.stamps.get(id) } : { name, text: this.pasted.get(id) ?? '', type },
      ),
      work: renumberFiles(this.work ?? EMPTY_WORK, new Map(this.files.map(({ id }, index) => [id, index]))),
    };
  }

  /** Replaces what is open, and gives the work for the page to take up. */
  restore(snapshot: Snapshot): Promise<WindowWork> {
    this.restoring = snapshot;
    const restored = this.lastRestore
      .then(() => this.replaceAll(snapshot))
      .finally(() => {
        if (this.restoring === snapshot) this.restoring = undefined;
      });
    this.lastRestore = Promise.allSettled([restored]);
    return restored;
  }

  private async replaceAll({ files, work }: Snapshot): Promise<WindowWork> {
    for (const { id } of (await this.state()).files) await this.closeFile(id);
    const ids = new Map<number, number>();
    for (const [index, file] of files.entries()) {
      ids.set(index, 'path' in file ? (await this.openPaths([file.path], file.type))[0] : await this.openText(file));
    }
    this.work = renumberFiles(work, ids);
    return this.work;
  }

  /** After a crash. The new engine has no files. */
  replaceEngine(): void {
    this.engine = this.startEngine();
    this.files = [];
    this.pasted.clear();
    this.stamps.clear();
  }

  private startEngine(): EngineClient {
    return new EngineClient({
      onCrash: this.listeners.onCrash,
      onState: (state) => {
        this.files = state.files;
        this.listeners.onState(state);
      },
    });
  }
}
