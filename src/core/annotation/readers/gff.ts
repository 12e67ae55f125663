// GFF3 and GTF: eight columns in common, and a ninth whose syntax tells which of the two a line is.

import { excerpt } from '../../formats/bad-input';
import type { AnnotationBuilder } from '../builder';
import { INTRON, NONE, type Part } from '../data';
import type { Place } from '../gene-list';
import { gff3Attribute, gtfAttribute, unescaped, unquoted } from './attributes';
import { roleOf } from './feature-types';
import { type FormatReader, isComment, placeName, splitAt } from './format-reader';
import { malformed, position } from './malformed';

const GTF_ATTRIBUTES = /^ *\w+ +[^ =]/;
const BARE_NAME = /^[^\s=;"]+$/;
const GFF3_NAMES = ['Name=', 'gene_name=', 'gene=', 'locus_tag=', 'ID=', 'gene_id='];
const GTF_NAMES = ['gene_name ', 'gene ', 'gene_id ', 'transcript_id ', 'name '];

export class GffReader implements FormatReader {
  format: 'GFF3' | 'GTF' = 'GFF3';
  private seqid = '';
  private sequence = NONE;
  private inFasta = false;

  constructor(private readonly builder: AnnotationBuilder) {}

  read(line: string): void {
    this.inFasta ||= line[0] === '>' || line.startsWith('##FASTA');
    if (this.inFasta || isComment(line)) return;
    const columns = splitAt(line, '\t');
    if (columns.length < 8) {
      throw malformed(`A ${this.format} line has 9 columns with tabs between them, and this has ${columns.length}.`);
    }
    const place = this.placeOf(columns);
    const type = columns[2];
    const attributes = unquoted(columns[8] ?? '');
    this.builder.features++;
    if (GTF_ATTRIBUTES.test(attributes)) {
      this.format = 'GTF';
      this.addGtf(place, type, attributes);
    } else {
      // Gene finders write a gene's line with its ID alone, and GTF attributes for its parts.
      const bare = !attributes.includes('=') && attributes !== '.' && BARE_NAME.test(attributes);
      this.addGff3(place, type, bare ? `ID=${attributes}` : attributes);
    }
  }

  private placeOf([seqid, , , first, last, , strand]: string[]): Place {
    if (seqid === '') throw malformed('The first column, the name of the sequence, is empty.');
    if (seqid !== this.seqid) {
      this.seqid = seqid;
      this.sequence = this.builder.sequence(unescaped(seqid.trim()));
    }
    const start = position(first, 'start') - 1;
    const end = position(last, 'end');
    if (start < 0) throw malformed(`The start is 0, but ${this.format} counts from 1.`);
    if (end <= start) throw malformed(`The end, ${end}, lies before the start, ${start + 1}.`);
    if (strand !== '+' && strand !== '-' && strand !== '.' && strand !== '?') {
      throw malformed(`The strand is ${excerpt(strand)}, where it should be +, - or a dot.`);
    }
    return { sequence: this.sequence, start, end, strand: strand === '?' ? '.' : strand };
  }

  private addGff3(place: Place, type: string, attributes: string): void {
    const { builder } = this;
    const role = roleOf(type);
    if (place.start === 0 && gff3Attribute(attributes, 'Is_circular=').toLowerCase() === 'true') {
      builder.markCircular(place.sequence, place.end);
    }
    if (role === 'whole') return;
    const name = (): string => unescaped(firstValue(attributes, GFF3_NAMES, gff3Attribute)) || placeName(type, place);
    if (role === 'gene') {
      builder.addGene(place, name(), this.idOf(gff3Attribute(attributes, 'ID=')));
      return;
    }
    const parents = gff3Attribute(attributes, 'Parent=');
    if (role === 'other') {
      const id = this.idOf(gff3Attribute(attributes, 'ID='));
      const parent = this.idOf(splitAt(parents, ',')[0]);
      if (id !== NONE) builder.setParent(id, parent);
      builder.topLevel?.add(place, name(), id, parent);
      return;
    }
    const spliced = !attributes.includes('trans-splicing');
    if (parents === '') {
      const id = this.idOf(gff3Attribute(attributes, 'ID='));
      this.addPart(place, role, id, spliced);
      if (id === NONE) builder.topLevel?.add(place, name(), NONE, NONE);
      else builder.topLevel?.addPiece(place, id, name);
      return;
    }
    builder.topLevel?.declare(this.idOf(gff3Attribute(attributes, 'ID=')));
    for (const parent of splitAt(parents, ',')) {
      const id = this.idOf(parent);
      this.addPart(place, role, id, spliced);
      if (id !== NONE) builder.topLevel?.addPiece(place, id, () => unescaped(parent));
    }
  }

  private addGtf(place: Place, type: string, attributes: string): void {
    const { builder } = this;
    const role = roleOf(type);
    if (role === 'whole' || (role === 'other' && !builder.topLevel)) return;
    const name = (): string => firstValue(attributes, GTF_NAMES, gtfAttribute) || placeName(type, place);
    const gene = this.idOf(gtfAttribute(attributes, 'gene_id '));
    if (role === 'gene') {
      builder.addGene(place, name(), gene);
      return;
    }
    const transcriptId = gtfAttribute(attributes, 'transcript_id ');
    const transcript = gene === NONE ? this.idOf(transcriptId) : builder.childId(transcriptId, gene);
    if (role !== 'other') this.addPart(place, role, transcript, !attributes.includes('trans-splicing'));
    if (transcript === NONE) builder.topLevel?.add(place, name(), NONE, NONE);
    else builder.topLevel?.addPiece(place, transcript, name);
  }

  /** What lies between trans-spliced pieces, often much of a genome, is no intron. */
  private addPart(place: Place, part: Part, transcript: number, spliced: boolean): void {
    this.builder.addPart(place, part, transcript);
    if (spliced && part !== INTRON && transcript !== NONE) this.builder.addToTranscript(place, transcript);
  }

  private idOf(text: string): number {
    return text === '' ? NONE : this.builder.id(text, this.sequence);
  }
}

function firstValue(attributes: string, keys: string[], lookUp: (attributes: string, key: string) => string): string {
  for (const key of keys) {
    const value = lookUp(attributes, key);
    if (value !== '') return value;
  }
  return '';
}
