import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AnnotationIndex } from '../../../src/core/annotation/annotation-index';
import { splitAt } from '../../../src/core/annotation/readers/format-reader';
import { HEAD_BYTES } from '../../../src/core/limits';
import { ProblemError } from '../../../src/core/problem';
import { cutSizes, inPieces } from '../../support/input';
import { genbank, geneModels, gff, indexOf, read, WRITERS } from './helpers';

/** Each gene as its file would give it: name, 1-based range and strand. */
async function genesOf(text, on = 'c') {
  const genes = (await indexOf(text)).genesIn(on, 0, 1e9, 100);
  return genes.map(({ name, start, end, strand }) => `${name} ${start + 1}-${end}${strand}`);
}

async function regionsAt(text, ...positions) {
  const index = await indexOf(text);
  return positions.map((position) => index.label('c', position - 1, position).region);
}

test('columns are split as the language splits them, empty ones too', () => {
  const lines = fc.string({ unit: fc.constantFrom('\t', 'a', ' ', 'é') });
  fc.assert(fc.property(lines, (line) => void expect(splitAt(line, '\t')).toEqual(line.split('\t'))));
});

describe('GFF3', () => {
  test('only features of type gene are genes, named by the first of Name, gene, locus_tag and ID', async () => {
    const text = [
      '##gff-version 3\n# note\n\n',
      gff('repeat_region', 1, 5, 'ID=r'),
      gff('gene', 10, 20, 'ID=x;old_Name=no; Name=a%2Cb%3B %C3%A9 100%'),
      gff('gene', 30, 40, 'ID=y;locus_tag=b0001', { strand: '-' }),
      gff('gene', 50, 60, 'ID=z', { strand: '?' }),
      gff('gene', 70, 80, '.'),
      '###\n##FASTA\n>c\nACGT\n',
    ].join('');
    expect(await genesOf(text)).toEqual(['a,b; é 100% 10-20+', 'b0001 30-40-', 'z 50-60.', 'gene:70-80 70-80+']);
    expect(await read(text)).toMatchObject({ format: 'GFF3', features: 5, label: 'features' });
  });

  test('with no gene, the top-level features stand in', async () => {
    const text = [
      gff('region', 1, 1000, 'ID=c'),
      gff('chromosome', 1, 1000, 'ID=c2'),
      gff('exon', 10, 20, 'Parent=t'),
      gff('mRNA', 10, 90, 'ID=t;Name=rna'),
      gff('CDS', 100, 120, 'ID=p;gene=split'),
      gff('CDS', 150, 170, 'ID=p;gene=split'),
      gff('signal_peptide', 100, 110, 'Parent=p'),
      gff('exon', 200, 210, 'Parent=unlisted'),
      gff('exon', 230, 240, 'Parent=unlisted'),
      gff('repeat', 300, 310, 'Name=r;Parent=c'),
    ].join('');
    expect(await genesOf(text)).toEqual(['rna 10-90+', 'split 100-170+', 'unlisted 200-240+', 'r 300-310+']);
  });

  test('regions are the most specific over all transcripts', async () => {
    const text = [
      gff('gene', 1, 200, 'ID=g'),
      gff('mRNA', 10, 100, 'ID=t1;Parent=g'),
      gff('mRNA', 10, 150, 'ID=t2;Parent=g'),
      gff('five_prime_UTR', 10, 14, 'Parent=t1,t2'),
      gff('CDS', 15, 20, 'Parent=t1,t2'),
      gff('CDS', 90, 100, 'Parent=t1'),
      gff('exon', 140, 150, 'Parent=t2'),
    ].join('');
    const regions = ['gene', 'exon', 'CDS', 'intron', 'CDS', 'intron', 'exon', 'gene', 'intergenic'];
    expect(await regionsAt(text, 9, 10, 15, 21, 100, 101, 150, 151, 201)).toEqual(regions);
  });

  test('pieces on the two sides of the origin, or trans-spliced, have no intron between them', async () => {
    const pieces = (attributes) => gff('CDS', 1, 9, attributes) + gff('CDS', 990, 1000, attributes);
    const other = gff('gene', 400, 600, 'ID=g');
    const circle = gff('region', 1, 1000, 'Is_circular=true');
    expect(await regionsAt(circle + other + pieces('ID=p'), 5, 500)).toEqual(['CDS', 'gene']);
    expect(await regionsAt(other + pieces('ID=p;exception=trans-splicing'), 5, 500)).toEqual(['CDS', 'gene']);
  });

  test('IDs may repeat on another sequence, and parents may loop', async () => {
    const gene = (on, last) => gff('gene', 1, 99, 'ID=g', { on }) + gff('exon', 1, last, 'Parent=g', { on });
    const loop = gff('mRNA', 1, 9, 'ID=x;Parent=y') + gff('mRNA', 1, 9, 'ID=y;Parent=x') + gff('CDS', 1, 9, 'Parent=x');
    const index = await indexOf(gene('a', 10) + gene('b%3D', 20) + loop);
    expect(['a', 'b='].map((on) => index.genesIn(on, 0, 99, 1)[0].exons)).toEqual([[[0, 10]], [[0, 20]]]);
  });
});

describe('GTF', () => {
  test('gene lines are the genes, and a stop codon is coding', async () => {
    const ids = 'gene_id "G1"; transcript_id "T1";';
    const text = [
      gff('gene', 1, 100, 'gene_id "G1"; havana_gene "no"; gene_name "A;B";'),
      gff('exon', 10, 50, ids),
      gff('CDS', 20, 40, ids),
      gff('stop_codon', 41, 43, ids),
      gff('gene', 200, 300, 'gene_id G2; level 2'),
    ].join('');
    expect(await genesOf(text)).toEqual(['A;B 1-100+', 'G2 200-300+']);
    expect(await regionsAt(text, 5, 43, 44)).toEqual(['gene', 'CDS', 'exon']);
    expect((await read(text)).format).toBe('GTF');
  });

  test('with no gene line, each transcript stands for its gene, so far-apart copies stay apart', async () => {
    const exon = (first, id) => gff('exon', first, first + 9, `gene_id "G"; transcript_id "${id}";`);
    const text = exon(1, 'T') + exon(21, 'T') + exon(5, 'U') + exon(901, 'T_dup1');
    expect(await genesOf(text)).toEqual(['G 1-30+', 'G 5-14+', 'G 901-910+']);
    expect((await indexOf(text)).label('c', 5, 6).genes).toEqual(['G']);
  });

  test("a spreadsheet's quotes round the attributes are undone", async () => {
    expect(await genesOf(gff('gene', 1, 9, '"gene_id ""G""; gene_name ""A"";"'))).toEqual(['A 1-9+']);
  });

  test("a gene finder's bare IDs link to their parts", async () => {
    const text = gff('gene', 1, 50, 'g1') + gff('CDS', 5, 9, 'transcript_id "g1.t1"; gene_id "g1";');
    expect((await indexOf(text)).genesIn('c', 0, 9, 1)).toMatchObject([{ name: 'g1', coding: [[4, 9]] }]);
  });
});

describe('BED', () => {
  test.each([
    ['three columns', 'c\t0\t10\n', ['c:1-10 1-10.']],
    ['track lines and spaces', 'browser position c\ntrack name="a b"\nc 0  10 x 0 -\r\n', ['x 1-10-']],
    ['a header', 'chrom\tchromStart\tchromEnd\tname\nc\t0\t10\ttwo words\n', ['two words 1-10.']],
    ['numbers as names', 'c\t0\t10\t7\t900\t+\t0\t10\n', ['7 1-10+']],
    ['a site between letters', 'c\t5\t5\tcut\n', ['cut 5-6.']],
    ["R's numbers", 'c\t1e+05\t100010\tx\n', ['x 100001-100010.']],
    ['twelve columns of other things', 'c\t0\t10\tx\t0\t+\t1\t2\t3\t4\t5\t6\n', ['x 1-10+']],
  ])('%s', async (_, text, genes) => {
    expect(await genesOf(text)).toEqual(genes);
    expect((await read(text)).format).toBe('BED');
  });
});

describe('GenBank', () => {
  test.each([
    ['<10..>20', ['10-20+']],
    ['15', ['15-15+']],
    ['10^11', ['10-11+']],
    ['10.20', ['10-20+']],
    ['(8.10)..one-of(20,22)', ['8-22+']],
    ['complement(join(10..20,\n                     30..40))', ['10-40-']],
    ['join(complement(30..40),complement(10..20))', ['10-40-']],
    ['order(10..20,X55053.1:1..900,gap(5),30..40)', ['10-40+']],
    ['join(complement(10..20),800..900)', ['10-20-', '800-900+']],
    ['join(800..900,10..20)', ['10-20+', '800-900+']],
  ])('the location %j', async (location, ranges) => {
    expect(await genesOf(genbank([['gene', location, '/gene="g"']]))).toEqual(ranges.map((range) => `g ${range}`));
  });

  test('trans-spliced pieces do not cover what lies between them', async () => {
    const text = genbank([['gene', 'join(10..20,800..900)', '/gene="rps12"', '/trans_splicing']]);
    expect(await genesOf(text)).toEqual(['rps12 10-20+', 'rps12 800-900+']);
  });

  test('with no gene, all but source stand in, under names that may run over lines', async () => {
    const text = genbank([
      ['source', '1..1000'],
      ['promoter', '1..9', '/note="not a', '/gene=qualifier', 'at all"', '/label=T7 promoter'],
      ['CDS', '20..40', '/product="a ""long""', 'name"'],
      ['misc_feature', '50..60'],
    ]);
    expect(await genesOf(text)).toEqual(['T7 promoter 1-9+', 'a "long" name 20-40+', 'misc_feature:50-60 50-60+']);
  });

  test('parts join their gene by either /gene or /locus_tag', async () => {
    const [name, tag] = ['/gene="a"', '/locus_tag="t"'];
    for (const [ofGene, ofPart] of [
      [[name, tag], [tag]],
      [[name, tag], [name]],
      [[tag], [name, tag]],
      [[name], [name, tag]],
    ]) {
      const index = await indexOf(
        genbank([
          ['gene', '1..90', ...ofGene],
          ['CDS', '11..20', ...ofPart],
        ]),
      );
      expect(index.genesIn('c', 0, 90, 1)[0].coding).toEqual([[10, 20]]);
    }
  });

  test('a record is known by its VERSION, and one name for two records gets a warning', async () => {
    const record = genbank([['gene', '1..9']]).replace('FEATURES', 'ACCESSION   X1\nVERSION     X1.2\nFEATURES');
    expect(await genesOf(`A release's banner\n\n${record}`, 'X1.2')).toHaveLength(1);
    const warnings = [];
    await read(record.trim() + record, (warning) => warnings.push(warning));
    expect(warnings).toMatchObject([{ file: 'features', cause: expect.stringContaining('"X1.2"') }]);
  });
});

const GENE = gff('gene', 1, 9, 'ID=g');
const BED12 = 'c\t0\t50\tx\t0\t+\t0\t50\t0';

test.each([
  [`##gff-version 3\n${GENE}c . gene 1 9 . + . ID=h\n`, 3, /9 columns/],
  [`${gff('gene', 'one', 9, 'ID=h')}${GENE}`, 1, /start is "one"/],
  [gff('gene', 1, '9.5', 'ID=h'), 1, /end is "9.5"/],
  [GENE + gff('gene', 0, 9, 'ID=h'), 2, /counts from 1/],
  [`${GENE}\r\n${gff('exon', 9, 8, 'ID=h')}`, 3, /before the start/],
  [GENE + gff('gene', 1, 9, 'ID=h', { strand: 'x' }), 2, /strand is "x"/],
  [GENE + gff('gene', 1, 9, 'ID=h', { on: '' }), 2, /first column/],
  ['c\t0\t9\nc\t5\n', 2, /3 columns/],
  ['c\t-1\t9\n', 1, /start is "-1"/],
  ['c\t0\t9\nc\t1.23E+08\t9\n', 2, /no position/],
  ['# x\nc\t9\t5\n', 2, /before the start/],
  [`${BED12}\t2\t10,\t0,\n`, 1, /counts 2 blocks/],
  [`${BED12}\t2\t10,20\t0,40\n`, 1, /Block 2/],
  [
    genbank([
      ['gene', '1..9'],
      ['CDS', 'join(1..5,', '7..9', '/gene="x"'],
    ]),
    4,
    /location/,
  ],
  [genbank([['gene', '90..10']]), 3, /ends before/],
  [genbank([['gene', `${'join('.repeat(9999)}1`]]), 3, /location/],
  [genbank([['gene', '1..9']]).replace('ORIGIN\n//\n', ''), 3, /cut off/],
  ['>c\nACGT\n', undefined, /sequence file/],
  ['##fileformat=VCFv4.2\n1\t5\t6\tA\tC\n', undefined, /VCF/],
  ['name,motif\na,ACGT\n', undefined, /not GFF3/],
])('fault %# is reported with its line', async (text, line, cause) => {
  const { problem } = await read(text).catch((error) => error);
  expect(problem).toMatchObject({ kind: 'input', file: 'features', cause: expect.stringMatching(cause) });
  expect(problem.line).toBe(line);
});

test('a file of only comments has no features, and says so', async () => {
  const warnings = [];
  expect((await read('##gff-version 3\n', (warning) => warnings.push(warning.cause))).features).toBe(0);
  expect(warnings).toEqual(['This annotation has no features.']);
});

describe.each(Object.keys(WRITERS))('%s', (format) => {
  test('reads the same with any line ends, wherever it is cut into pieces', async () => {
    // The head is gathered whole to tell the format, so the cuts must come after it.
    const head = Buffer.from(
      `${WRITERS[format]([{ on: 'a', name: 'é', start: 0, end: 9, strand: '+', exons: [[0, 9]], coding: [] }])}#${' '.repeat(HEAD_BYTES)}\n`,
    );
    await fc.assert(
      fc.asyncProperty(geneModels, fc.constantFrom('\n', '\r\n', '\r'), cutSizes, async (genes, lineEnd, sizes) => {
        const text = WRITERS[format](genes.map((gene) => ({ ...gene, name: `é${gene.name}` })));
        const bytes = Buffer.from(text.replaceAll('\n', lineEnd));
        const pieces = [];
        for await (const piece of inPieces(bytes, sizes)) pieces.push(piece);
        expect(await read([head, ...pieces])).toEqual(await read([head, Buffer.from(text)]));
      }),
      { numRuns: 15 },
    );
  });

  test('when mutated, gives usable features or a typed error', async () => {
    const inserted = fc.constantFrom('', ...'\t\n 0-9,;="()<>.^/%#\xff'.split(''), '99999999999999999999', '//\n');
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), inserted), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(geneModels, edits, async (genes, changes) => {
        const text = changes.reduce((before, [place, dropped, added]) => {
          const at = place % (before.length + 1);
          return before.slice(0, at) + added + before.slice(at + dropped);
        }, WRITERS[format](genes));
        const data = await read([Buffer.from(text, 'latin1')]).catch((error) => error);
        if (data instanceof Error) {
          expect(data).toBeInstanceOf(ProblemError);
          expect(data.problem.file).toBe('features');
          return;
        }
        for (const { start, end } of new AnnotationIndex([data]).genesIn('a', 0, Infinity, Infinity)) {
          expect(Number.isSafeInteger(end) && start >= 0 && start < end).toBe(true);
        }
      }),
      { numRuns: 400 },
    );
  });
});
