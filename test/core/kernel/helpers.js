// Texts in a kernel whose memory earlier tasks have left dirty.
import { alphabetOf } from '../../../src/core/alphabet/alphabet';
import { ScanText } from '../../../src/core/block/scan-text';
import { packPiece } from '../../../src/core/formats/fasta/pack';
import { LoadedText } from '../../../src/core/kernel/loaded-text';
import { loadKernel } from '../../../src/engine/load-kernel';

const kernel = loadKernel();

function dirty(byte) {
  kernel.release();
  kernel.bytes(kernel.allocate(1 << 15), 1 << 15).fill(byte);
}

export function pack(letters, type, dirt) {
  dirty(dirt);
  const piece = {
    length: letters.length,
    fill: (target) => target.set(Buffer.from(letters)),
    atLineStart: true,
    atFileEnd: true,
  };
  return { ...packPiece(kernel, piece, type, (bytes) => new ArrayBuffer(bytes)).block, firstRecord: 0, firstOffset: 0 };
}

/** `after` is how the record goes on in the next block. */
export function load(letters, motif, type, dirt, after = '') {
  const around = { before: new Uint8Array(0), after: Buffer.from(after), recordLength: letters.length + after.length };
  const excerpt = { block: pack(letters, type, dirt), first: around, last: around, circular: new Set() };
  dirty(dirt);
  return new LoadedText(kernel, new ScanText(excerpt, motif.length), 0, letters.length, false);
}

export function setsOf(letters, type) {
  return [...Buffer.from(letters)].map((letter) => alphabetOf(type).sets[letter]);
}
