import type { PlacedBlock } from '../../core/block/block';
import { nameOf } from '../../core/block/headers';
import { withCommas } from '../../core/format-number';
import type { Problem } from '../../core/problem';

/** Later IDs are compared with these but not with each other, so that memory stops growing at 64 MB. */
const MOST_REMEMBERED = 1 << 22;

/** Notices IDs that a file uses more than once, by their hashes in an open-addressed table. */
export class RepeatedIds {
  private table = new Float64Array(256);
  private remembered = 0;
  private repeats = 0;
  private firstRepeat = '';

  see(block: PlacedBlock, hashes: Float64Array): void {
    this.makeRoom(Math.min(MOST_REMEMBERED, this.remembered + hashes.length));
    for (let i = 0; i < hashes.length; i++) {
      if (hashes[i] === 0) continue;
      const slot = this.slotOf(hashes[i]);
      if (this.table[slot] !== 0) {
        if (this.repeats++ === 0) this.firstRepeat = nameOf(block, i + 1);
      } else if (this.remembered < MOST_REMEMBERED) {
        this.table[slot] = hashes[i];
        this.remembered++;
      }
    }
  }

  warning(file: string): Problem | undefined {
    if (this.repeats === 0) return undefined;
    const others = this.repeats > 1 ? `; in all, ${withCommas(this.repeats)} records repeat an earlier ID` : '';
    const remedy = 'All are searched. Give them different IDs to tell their hits apart.';
    return { kind: 'input', file, cause: `The ID "${this.firstRepeat}" is repeated${others}.`, remedy };
  }

  private slotOf(hash: number): number {
    const { table } = this;
    let slot = (hash / 2 ** 24) & (table.length - 1);
    while (table[slot] !== 0 && table[slot] !== hash) slot = (slot + 1) & (table.length - 1);
    return slot;
  }

  private makeRoom(ids: number): void {
    const old = this.table;
    if (ids * 2 <= old.length) return;
    // Fresh memory that is read before it is written faults twice, so it is filled first.
    this.table = new Float64Array(Math.min(2 * MOST_REMEMBERED, 2 ** Math.ceil(Math.log2(ids * 6)))).fill(0);
    for (let slot = 0; slot < old.length; slot++) if (old[slot] !== 0) this.table[this.slotOf(old[slot])] = old[slot];
  }
}
