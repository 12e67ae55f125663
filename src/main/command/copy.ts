import { basename } from 'node:path';
import { clipboard } from 'electron';
import type { Query } from '../../core/search/options';
import { writeWhole } from '../../engine/output/write-file';
import type { Calls, WindowWork } from '../../preload/contract';
import type { Parts } from '../parts';
import { fileArguments, motifArguments, noCommand, optionArguments } from './arguments';
import { POSIX_SHELL, POWERSHELL } from './quoting';

const shell = process.platform === 'win32' ? POWERSHELL : POSIX_SHELL;

/** More motifs than this make a line that nobody can read. */
const MAX_INLINE_MOTIFS = 100;

export async function copyCommand(parts: Parts): Promise<ReturnType<Calls['copyCommand']>> {
  const { engine, work } = parts.desk;
  const query = await engine.call('query', undefined);
  if (query.motifs.length === 0) throw noCommand('there is no motif', 'Type one first.');
  const { motifs, options } = query;
  const rest = [...optionArguments(options), ...fileArguments(await parts.desk.state())];
  const line = (words: string[]): string => ['motiflens', 'locate', ...words, ...rest].map(shell.quote).join(' ');
  if (line([]).length > shell.maxLine) {
    throw noCommand('the files do not fit on one line', 'Copy it with one file open, and put a wildcard in its place.');
  }

  const notes = [isFiltered(work) && 'It lists all hits, without the table’s filters.', shell.note];
  let words = motifs.length > MAX_INLINE_MOTIFS ? undefined : motifArguments(motifs, options.regex);
  if (!words?.every(shell.carries) || line(words).length > shell.maxLine) {
    const path = await saveMotifs(parts, query);
    if (!path) return null;
    words = ['--pattern-file', path];
    notes.unshift(`It reads the motifs from ${basename(path)}.`);
  }
  const command = line(words);
  await clipboard.writeText(command);
  return { command, note: notes.filter(Boolean).join(' ') || undefined };
}

function isFiltered(work: WindowWork | null): boolean {
  return Boolean(work?.view.onlyInView) || Object.values(work?.view.filter ?? {}).some((part) => part !== undefined);
}

async function saveMotifs({ desk, dialogs }: Parts, { motifs, options }: Query): Promise<string | undefined> {
  const quoted = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;
  const text = `name,motif\n${motifs.map(({ name, pattern }) => `${quoted(name)},${quoted(pattern)}\n`).join('')}`;
  const read = await desk.engine.call('readMotifs', { input: { name: 'The motifs', text }, regex: options.regex });
  const altered = motifs.find(
    ({ name, pattern }, at) => read.motifs[at]?.name !== name || read.motifs[at].pattern !== pattern,
  );
  if (altered) throw noCommand(`a file would not hold the motif "${altered.name}" as it is`, 'Give it a plainer name.');
  const title = 'Save the Motifs for the Command to Read';
  const path = await dialogs.save(title, `${desk.suggestedName()}-motifs.csv`, { name: 'CSV', extensions: ['csv'] });
  if (path) await writeWhole(path, text, { inputs: desk.inputs() });
  return path;
}
