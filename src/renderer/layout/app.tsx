import './layout.css';
import { type ReactElement, type ReactNode, startTransition, useEffect, useState } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { MapPane } from '../map/map-pane';
import { QueryBar } from '../query/query-bar';
import { Sidebar } from '../sidebar/sidebar';
import { sequenceCount } from '../state/selectors';
import { useStore } from '../state/store';
import { useShownSequence } from '../state/use-shown-sequence';
import { Messages } from '../status/messages';
import { StatusBar } from '../status/status-bar';
import { ViewPane } from '../view/view-pane';
import { Dialogs } from './dialogs';
import { ResultTabs } from './result-tabs';
import { SafetyNet } from './safety-net';
import { useWindowInput } from './use-window-input';
import { Welcome } from './welcome';

/** The panes' heights, in per cent. A long map starts taller, and each kind remembers its own. */
const HEIGHTS = { 'few-sequences': ['25', '33', '42'], 'many-sequences': ['36', '26', '38'] };

/** Mounts its children after some frames. The three panes' first drawing, all at once, would stall the window. */
function Later({ frames, children }: { frames: number; children: ReactNode }): ReactNode {
  const [left, setLeft] = useState(frames);
  useEffect(() => {
    if (left === 0) return;
    const timer = setTimeout(() => startTransition(() => setLeft(left - 1)), 16);
    return () => clearTimeout(timer);
  }, [left]);
  return left === 0 ? children : null;
}

function Results({ kind }: { kind: keyof typeof HEIGHTS }): ReactElement {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id: kind });
  const enlarged = useStore((state) => state.tabsEnlarged);
  const [map, view, tabs] = HEIGHTS[kind];
  return (
    <Group
      orientation="vertical"
      className={enlarged ? 'panes tabs-enlarged' : 'panes'}
      disabled={enlarged}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      <Panel id="map" defaultSize={map} minSize={96} collapsible>
        <SafetyNet>
          <Later frames={1}>
            <MapPane />
          </Later>
        </SafetyNet>
      </Panel>
      <Separator className="separator" aria-label="Resize the map" />
      <Panel id="view" defaultSize={view} minSize={140} collapsible>
        <SafetyNet>
          <Later frames={3}>
            <ViewPane />
          </Later>
        </SafetyNet>
      </Panel>
      <Separator className="separator" aria-label="Resize the sequence view" />
      <Panel id="tabs" defaultSize={tabs} minSize={130}>
        <Later frames={5}>
          <ResultTabs />
        </Later>
      </Panel>
    </Group>
  );
}

/** Apart, so that what it watches does not render the whole window. */
function ShownSequence(): null {
  useShownSequence();
  return null;
}

export function App(): ReactElement {
  const anyOpen = useStore((state) => sequenceCount(state) > 0);
  const kind = useStore((state) => (sequenceCount(state) > 3 ? 'many-sequences' : 'few-sequences'));
  const dragging = useWindowInput();
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id: 'window' });
  return (
    <div className="pane">
      <QueryBar />
      <Group className="panes" defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
        <Panel id="sidebar" defaultSize={210} minSize={160} maxSize="35%" groupResizeBehavior="preserve-pixel-size">
          <Sidebar />
        </Panel>
        <Separator className="separator" aria-label="Resize the side bar" />
        <Panel id="main">
          <main className="pane">
            <StatusBar />
            {anyOpen ? <Results key={kind} kind={kind} /> : <Welcome />}
          </main>
        </Panel>
      </Group>
      {dragging && <div className="drop-target">Drop to open</div>}
      <ShownSequence />
      <Dialogs />
      <Messages />
    </div>
  );
}
