import type { Cursor } from '../../core/search/searcher';
import { inOrder } from '../pool/in-order';
import type { Progress } from '../pool/protocol';

/**
 * Scans one file's parts side by side, and gives the results in order; a part with very many hits has several.
 * Without overlaps a part depends on the one before. It is scanned as if it did not, and again if it turns out to.
 */
export async function* scanInOrder<Part, Result extends Progress>(
  parts: AsyncIterable<Part> | Iterable<Part>,
  depth: number,
  scan: (part: Part, from: Cursor) => Promise<Result>,
): AsyncGenerator<[Part, Result]> {
  let carry: Cursor['carry'];
  for await (const [part, guess] of inOrder(parts, depth, (next) => scan(next, { position: 0 }))) {
    let result = carry ? await scan(part, { position: 0, carry }) : guess;
    while (!result.isLast) {
      const rest = scan(part, result.to);
      rest.catch(() => {});
      yield [part, result];
      result = await rest;
    }
    yield [part, result];
    carry = result.to.carry;
  }
}
