import type { AnnotationFormat } from '../data';

/** Turns one format's lines into calls to an AnnotationBuilder. */
export interface FormatReader {
  readonly format: AnnotationFormat;
  read(line: string, number: number): void;
  end?(): void;
}

/** For a feature that has no name: `repeat:101-200`. */
export function placeName(what: string, { start, end }: { start: number; end: number }): string {
  return `${what}:${start + 1}-${end}`;
}

export function isComment(line: string): boolean {
  return line[0] === '#' || line.trim() === '' || /^(?:track|browser)(?: [^\t]*)?$/.test(line);
}

/** What `text.split(separator)` gives for one character. On millions of short lines, V8's own is slower. */
export function splitAt(text: string, separator: string): string[] {
  const parts = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    parts.push(text.slice(start, end));
    start = end + 1;
  }
  parts.push(text.slice(start));
  return parts;
}
