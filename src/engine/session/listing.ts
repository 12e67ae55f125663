// The map's rows: the sequences, filtered and sorted.
import type { Answers, SequenceRow } from './api';
import type { Catalog } from './catalog';
import { RecentMap } from './recent-map';
import type { Requests, SequenceRef } from './requests';
import type { SearchRun } from './search-run';

type Choice = Pick<Requests['sequences'], 'sort' | 'nameContains' | 'onlyWithHits'>;

interface List {
  numbers: Uint32Array;
  longest: number;
}

/** What does not depend on the search outlives it, so that typing a motif never sorts a million names again. */
const orders = new WeakMap<Catalog, RecentMap<string, Uint32Array>>();
const longestOf = new WeakMap<Uint32Array, number>();

function orderOf(catalog: Catalog, sort: 'file' | 'name' | 'length', nameContains: string): Uint32Array {
  const cache = orders.get(catalog) ?? new RecentMap(4);
  orders.set(catalog, cache);
  return cache.get(`${sort} ${nameContains}`, () => {
    const { lengths } = catalog;
    if (nameContains !== '') {
      return orderOf(catalog, sort, '').filter((number) => catalog.names[number].toLowerCase().includes(nameContains));
    }
    const all = new Uint32Array(lengths.length).map((_, number) => number);
    if (sort === 'length') return all.sort((a, b) => lengths[b] - lengths[a] || a - b);
    if (sort === 'file') return all;
    const { names } = catalog;
    const { compare } = new Intl.Collator('en', { numeric: true });
    return all.sort((a, b) => compare(names[a], names[b]) || a - b);
  });
}

export class Listing {
  private readonly lists = new RecentMap<string, List>(2);

  constructor(private readonly run: SearchRun) {}

  page({ offset, count, ...choice }: Requests['sequences']): Answers['sequences'] {
    const { numbers, longest } = this.listOf(choice);
    const rows = Array.from(numbers.subarray(offset, offset + count), (number) =>
      this.row(this.run.catalog.refOf(number)),
    );
    return { total: numbers.length, longest, rows };
  }

  rowOf({ sequence, ...choice }: Requests['rowOfSequence']): number {
    return this.listOf(choice).numbers.indexOf(this.run.catalog.shelfOf(sequence).first + sequence.record);
  }

  row(sequence: SequenceRef): SequenceRow {
    const { catalog, query, sequenceHits } = this.run;
    const { store, first } = catalog.shelfOf(sequence);
    const { record } = sequence;
    return {
      sequence,
      name: store.nameOf(record),
      description: store.descriptionOf(record),
      length: store.lengths[record],
      type: store.type,
      circular: query.options.circular || store.chain.circularRecords.has(record),
      hits: sequenceHits[first + record],
    };
  }

  private listOf({ sort, nameContains, onlyWithHits }: Choice): List {
    const { catalog, state } = this.run;
    const usesHits = onlyWithHits || sort === 'hits' || sort === 'density';
    return this.lists.get(JSON.stringify([sort, nameContains, onlyWithHits, usesHits && state.hits]), () => {
      const numbers = this.choose({ sort, nameContains, onlyWithHits });
      const longest =
        longestOf.get(numbers) ?? numbers.reduce((most, number) => Math.max(most, catalog.lengths[number]), 0);
      longestOf.set(numbers, longest);
      return { numbers, longest };
    });
  }

  private choose({ sort, nameContains, onlyWithHits }: Choice): Uint32Array {
    const { catalog, sequenceHits: hits } = this.run;
    const byHits = sort === 'hits' || sort === 'density';
    const numbers = orderOf(catalog, byHits ? 'file' : sort, nameContains.trim().toLowerCase());
    if (!byHits && !onlyWithHits) return numbers;
    const withHits = numbers.filter((number) => hits[number] > 0);
    const rank = (number: number): number => (sort === 'hits' ? hits[number] : hits[number] / catalog.lengths[number]);
    if (byHits) withHits.sort((a, b) => rank(b) - rank(a) || a - b);
    if (onlyWithHits) return withHits;
    const all = new Uint32Array(numbers.length);
    all.set(withHits);
    all.set(
      numbers.filter((number) => hits[number] === 0),
      withHits.length,
    );
    return all;
  }
}
