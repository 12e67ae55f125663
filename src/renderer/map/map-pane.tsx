import './map.css';
import { type ReactElement, useRef } from 'react';
import { withCommas } from '../../core/format-number';
import type { SequenceRow } from '../../preload/contract';
import { call } from '../bridge/call';
import { usePages } from '../bridge/use-pages';
import { columnWidth } from '../controls/column-width';
import { Empty, ProblemNote } from '../controls/feedback';
import { Checkbox, Select, TextField } from '../controls/fields';
import { type Column, Grid, HEADER_HEIGHT, SCROLL_BAR_WIDTH } from '../controls/grid';
import { useSize } from '../controls/use-size';
import { Plot } from '../drawing/plot';
import { counted, lengthText } from '../format';
import { clamp } from '../range';
import { showWhole } from '../state/navigation';
import { chosenFilter, drawnMotifs, fileNames, listing, sameSequence, sequenceCount } from '../state/selectors';
import { resultsRevision, setFilter, setView, useStore } from '../state/store';
import { useDerived } from '../state/use-derived';
import { MapTrack, trackBox } from './map-track';
import { drawMapRuler, type MapScale } from './track';
import { useMapCursor } from './use-map-cursor';

const SORTS = [
  ['file', 'File order'],
  ['name', 'By name'],
  ['length', 'By length'],
  ['hits', 'By hits'],
  ['density', 'By density'],
] as const;

const SCALES = [
  ['shared', 'Shared scale'],
  ['fitted', 'Fitted scale'],
] as const;

const ROW_HEIGHT = { least: 26, most: 160 };
const LENGTH_WIDTH = 76;

function MapToolbar({ listed }: { listed: number }): ReactElement {
  const open = useStore(sequenceCount);
  const view = useDerived(({ view: { nameContains, onlyWithHits, sort, scale } }) => ({
    nameContains,
    onlyWithHits,
    sort,
    scale,
  }));
  const onlyMotif = useStore((state) => state.query.motifs[chosenFilter(state).motif ?? -1]?.name);
  const hasChoices = open > 1 || view.nameContains !== '' || view.onlyWithHits;
  return (
    <div className="toolbar">
      <h2 className="eyebrow">Map</h2>
      <span className="muted small clipped spacer">
        {listed < open
          ? `${withCommas(listed)} of ${counted(open, 'sequence')}`
          : open > 1 && counted(open, 'sequence')}
      </span>
      {onlyMotif !== undefined && (
        <button type="button" className="chip" title="Show all motifs" onClick={() => setFilter({ motif: undefined })}>
          Only {onlyMotif.slice(0, 20)} ×
        </button>
      )}
      {hasChoices ? (
        <>
          <TextField
            label="Filter sequences by name"
            type="search"
            className="map-filter"
            placeholder="Filter by name"
            value={view.nameContains}
            onChange={(nameContains) => setView({ nameContains })}
          />
          <Checkbox
            label="Only with hits"
            value={view.onlyWithHits}
            onChange={(onlyWithHits) => setView({ onlyWithHits })}
          />
          <Select label="Sort sequences" choices={SORTS} value={view.sort} onChange={(sort) => setView({ sort })} />
          <Select label="Scale" choices={SCALES} value={view.scale} onChange={(scale) => setView({ scale })} />
        </>
      ) : (
        <span className="muted small">Click or drag to zoom in</span>
      )}
    </div>
  );
}

function NameCell({ row: { name, description }, note }: { row: SequenceRow; note: string }): ReactElement {
  return (
    <span
      title={`${`${name} ${description}`.slice(0, 1000)}
${note}`}
    >
      {name.slice(0, 200)} <span className="muted small">{note}</span>
    </span>
  );
}

export function MapPane(): ReactElement {
  const order = useDerived(listing);
  const kind = useStore((state) => state.view.scale);
  const shown = useStore((state) => state.shown?.sequence);
  const searched = useStore((state) => state.engine.search.status !== 'idle');
  const rows = usePages('sequences', order, useStore(resultsRevision));
  const only = useDerived(drawnMotifs);
  const files = useDerived(fileNames);
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const subject = `${order.sort} ${order.onlyWithHits} ${order.nameContains}`;
  const [cursor, setCursor] = useMapCursor(subject);

  const bodyHeight = size.height - HEADER_HEIGHT;
  const rowHeight = clamp(Math.floor(bodyHeight / Math.max(1, rows.total)), ROW_HEIGHT.least, ROW_HEIGHT.most);
  const noteOf = ({ sequence, circular }: SequenceRow): string =>
    [circular && 'circular', files[sequence.file]].filter(Boolean).join(', ');
  const nameWidth = columnWidth(rows.answer?.rows.map((row) => row.name + noteOf(row)) ?? [], 100, size.width * 0.24);
  const hitsWidth = useStore((state) => Math.max(62, 18 + 8 * withCommas(state.engine.search.hits).length));
  const scrollBar = rows.total * rowHeight > bodyHeight ? SCROLL_BAR_WIDTH : 0;
  const trackWidth = Math.max(100, size.width - scrollBar - nameWidth - LENGTH_WIDTH - hitsWidth);
  const scale: MapScale = {
    kind,
    longest: rows.answer?.longest ?? 0,
    first: rows.answer?.rows[0],
    sequences: rows.total,
    ...only,
  };

  async function show(index: number): Promise<void> {
    setCursor(index);
    const row = rows.at(index) ?? (await call('sequences', { ...order, offset: index, count: 1 }))?.rows[0];
    if (row) showWhole(row.sequence);
  }

  const ruler = (
    <Plot
      label="Position"
      width={trackWidth}
      height={HEADER_HEIGHT}
      inputs={[kind, scale.longest, scale.first?.length, scale.first?.type, scale.sequences]}
      draw={(surface) => drawMapRuler(surface, trackBox(trackWidth, HEADER_HEIGHT), scale)}
    />
  );
  const columns: Column<SequenceRow>[] = [
    { title: 'Sequence', width: nameWidth, cell: (row) => <NameCell row={row} note={noteOf(row)} /> },
    {
      title: 'Length',
      width: LENGTH_WIDTH,
      className: 'number muted',
      cell: ({ length, type }) => lengthText(length, type),
    },
    {
      title: only.motif === undefined ? 'Hits' : 'All hits',
      width: hitsWidth,
      className: 'number',
      cell: ({ hits }) => searched && withCommas(hits),
    },
    {
      title: 'Position',
      width: trackWidth,
      className: 'map-cell',
      header: ruler,
      cell: (row) => (
        <MapTrack
          key={`${row.sequence.file} ${row.sequence.record}`}
          row={row}
          scale={scale}
          width={trackWidth}
          height={rowHeight}
        />
      ),
    },
  ];

  return (
    <section className="pane" aria-label="Map">
      <MapToolbar listed={rows.answer ? rows.total : Number.POSITIVE_INFINITY} />
      <div ref={ref} className="pane">
        <Grid
          label="Sequences"
          className={rows.total > 1 ? 'map' : 'map single'}
          columns={columns}
          rows={rows}
          rowHeight={rowHeight}
          subject={subject}
          cursor={cursor < rows.total ? cursor : -1}
          isSelected={(index) => sameSequence(rows.at(index)?.sequence, shown)}
          onMove={show}
          onActivate={show}
        />
        {rows.answer?.total === 0 && <Empty title="No sequence passes the map's filters" />}
        {rows.problem && <ProblemNote problem={rows.problem} />}
      </div>
    </section>
  );
}
