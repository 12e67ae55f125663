import type { AnnotationBuilder } from '../builder';
import { CODING, EXON, INTRON, NONE } from '../data';
import type { Place } from '../gene-list';
import { type FormatReader, isComment, placeName, splitAt } from './format-reader';
import { malformed, position } from './malformed';

const NUMBER = /^\d+$/;
const NUMBER_LIST = /^\d[\d,]*$/;

function bedColumns(line: string): string[] {
  return line.includes('\t') ? splitAt(line, '\t') : line.trim().split(/ +/);
}

function isColumnHeader([, start, end]: string[]): boolean {
  return /start/i.test(start) && /end|stop/i.test(end);
}

/** Every line is a gene. BED12's blocks are its exons, and their thick part is coding. */
export class BedReader implements FormatReader {
  readonly format = 'BED';
  private chromosome = '';
  private sequence = NONE;

  constructor(private readonly builder: AnnotationBuilder) {}

  read(line: string, number: number): void {
    if (isComment(line)) return;
    const columns = bedColumns(line);
    if (this.builder.features === 0 && isColumnHeader(columns)) return;
    if (columns.length < 3) throw malformed(`A BED line has 3 columns or more, and this has ${columns.length}.`);
    const place = this.placeOf(columns);
    const name = columns[3]?.trim();
    const id = hasBlocks(columns) ? this.builder.id(String(number), place.sequence) : NONE;
    this.builder.features++;
    this.builder.addGene(place, name && name !== '.' ? name : placeName(this.chromosome, place), id);
    if (id !== NONE) this.addBlocks(place, columns, id);
  }

  private placeOf([chromosome, first, last, , , strand]: string[]): Place {
    if (chromosome === '') throw malformed('The first column, the name of the sequence, is empty.');
    if (chromosome !== this.chromosome) {
      this.chromosome = chromosome;
      this.sequence = this.builder.sequence(chromosome.trim());
    }
    const start = position(first, 'start');
    const end = position(last, 'end');
    if (end < start) throw malformed(`The end, ${end}, lies before the start, ${start}.`);
    // As in bedtools, a site between two letters stands for both.
    const margin = start === end ? 1 : 0;
    return {
      sequence: this.sequence,
      start: Math.max(0, start - margin),
      end: end + margin,
      strand: strand === '+' || strand === '-' ? strand : '.',
    };
  }

  private addBlocks(place: Place, columns: string[], id: number): void {
    const [thickStart, thickEnd, count] = [columns[6], columns[7], columns[9]].map(Number);
    const sizes = numbersIn(columns[10], 'size of a block');
    const offsets = numbersIn(columns[11], 'start of a block');
    if (sizes.length !== count || offsets.length !== count) {
      throw malformed(`The line counts ${count} blocks, but has ${sizes.length} sizes and ${offsets.length} starts.`);
    }
    sizes.forEach((size, i) => {
      const start = place.start + offsets[i];
      const end = start + size;
      if (end > place.end) throw malformed(`Block ${i + 1} ends at ${end}, past the feature's end, ${place.end}.`);
      if (size > 0) this.builder.addPart({ ...place, start, end }, EXON, id);
      const coding = { ...place, start: Math.max(start, thickStart), end: Math.min(end, thickEnd) };
      if (coding.start < coding.end) this.builder.addPart(coding, CODING, id);
    });
    if (count > 1) this.builder.addPart(place, INTRON, NONE);
  }
}

/** Many BED files have twelve columns of other things. In BED12 the first block starts at 0. */
function hasBlocks(columns: string[]): boolean {
  if (columns.length < 12 || ![6, 7, 9].every((column) => NUMBER.test(columns[column]))) return false;
  const [sizes, offsets] = [columns[10].trim(), columns[11].trim()];
  if (!NUMBER_LIST.test(sizes) || !NUMBER_LIST.test(offsets)) return false;
  const isOneBlock = columns[9] === '1' && offsets === '0';
  return isOneBlock || sizes.includes(',') || offsets.includes(',');
}

function numbersIn(list: string, what: string): number[] {
  return list
    .trim()
    .replace(/,$/, '')
    .split(',')
    .map((text) => position(text, what));
}
