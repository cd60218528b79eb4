import { plural, shortId } from '@callweave/analyzer/internal';
import { render, type VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { CaptureContext, toCapture, type ViewProps } from './capture.js';
import { Empty, Loaded, Name } from './parts.js';
import { NO_CHAIN, go, hrefOf, select, usePlace } from './place.js';
import { Version, fetchJson, mode, snapshot, useAnswer, useLoaded } from './source.js';
import { CallGraphView } from './views/call-graph.js';
import { ChainsView } from './views/chains.js';
import { CompareView } from './views/compare.js';
import { FlameView } from './views/flame.js';
import { InterfacesView } from './views/interfaces.js';
import { OverviewView } from './views/overview.js';
import { SequenceView } from './views/sequence.js';
import { WhatIfView } from './views/what-if.js';
import './styles/index.css';

const POLL_MS = 2000;
const VIEWS: [id: string, title: string, View: (props: ViewProps) => VNode][] = [
  ['overview', 'Overview', OverviewView],
  ['graph', 'Call graph', CallGraphView],
  ['flame', 'Flame graph', FlameView],
  ['chains', 'Chains', ChainsView],
  ['sequence', 'Sequence', SequenceView],
  ['interfaces', 'Interfaces', InterfacesView],
  ['what-if', 'What if', WhatIfView],
  ['compare', 'Compare', CompareView],
];

function onKey(event: KeyboardEvent): void {
  const typing = (event.target as Element).matches('input:not([type=range])');
  if (typing || event.ctrlKey || event.metaKey || event.altKey) return;
  const view = VIEWS[Number(event.key) - 1];
  if (view) go({ view: view[0] });
  else if (event.key === 'Escape') go({ ...select({}), call: undefined, probe: undefined });
  else if (event.key === '/') {
    event.preventDefault();
    document.querySelector<HTMLElement>('input[type=search]')?.focus();
  }
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const dark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = dark ? 'light' : 'dark';
}

function Live({ onVersion }: { onVersion: (version: string) => void }): VNode {
  const [paused, setPaused] = useState(false);
  const [lost, setLost] = useState(false);
  useEffect(() => {
    let wanted = !paused;
    void (async () => {
      while (wanted) {
        if (!document.hidden) {
          const version = await fetchJson('version').catch(() => undefined);
          setLost(version === undefined);
          if (wanted && typeof version === 'string') onVersion(version);
        }
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    })();
    return () => (wanted = false);
  }, [paused]);
  return (
    <button onClick={() => setPaused(!paused)}>
      {paused ? 'Paused: resume' : lost ? 'Server lost: retrying' : '● Live: pause'}
    </button>
  );
}

/** It stands in the header, so that a click never moves what was clicked. */
function Selection({ place: { service, name, chain }, capture }: ViewProps): VNode {
  return (
    <p class="selection">
      {service === undefined && chain === undefined && (
        <span class="name quiet">
          {capture.title} · {plural(capture.calls, 'call')}
        </span>
      )}
      {service !== undefined && (
        <button title="Clear the selection (Esc)" onClick={() => go(select({}))}>
          <Name code={{ service, name }} /> ×
        </button>
      )}
      {chain !== undefined && (
        <button title="Clear" onClick={() => go(NO_CHAIN)}>
          chain {shortId(chain)} ×
        </button>
      )}
    </p>
  );
}

function Notices({ capture }: Pick<ViewProps, 'capture'>): VNode {
  const { value: trimmed = [] } = useLoaded('', async () => (await snapshot)?.trimmed ?? []);
  return (
    <>
      {!capture.hasCpu && capture.calls > 0 && (
        <p class="notice">
          <b>These traces hold no CPU figures.</b> The views show time instead: each call is charged
          its time on its chain’s critical path, so work that nobody waited for adds nothing.
        </p>
      )}
      {trimmed.length > 0 && (
        <p class="notice">
          <b>This report is trimmed,</b> though its sums cover all calls. {trimmed.join(' ')}
        </p>
      )}
    </>
  );
}

function Page({ onVersion }: { onVersion: (version: string) => void }): VNode {
  const place = usePlace();
  const { value, error } = useAnswer('overview', {});
  const capture = useMemo(() => value && toCapture(value), [value]);
  const [shown, title, View] = VIEWS.find(([id]) => id === place.view) ?? VIEWS[0]!;
  useEffect(() => {
    document.title = [title, capture?.title, 'Callweave'].filter(Boolean).join(' · ');
  }, [title, capture]);
  useEffect(() => scrollTo(0, 0), [shown]);

  return (
    <CaptureContext.Provider value={capture}>
      <header>
        <h1>Callweave</h1>
        <nav aria-label="Views">
          {VIEWS.map(([id, text], i) => (
            <a
              href={hrefOf({ view: id })}
              aria-current={id === shown ? 'page' : undefined}
              title={`Key ${i + 1}`}
            >
              {text}
            </a>
          ))}
        </nav>
        {capture && <Selection place={place} capture={capture} />}
        {mode === 'live' && <Live onVersion={onVersion} />}
        <button aria-label="Switch between light and dark" onClick={switchTheme}>
          ◐
        </button>
      </header>
      <main>
        <Loaded asked={{ value: capture, error }}>
          {(capture) => (
            <>
              <Notices capture={capture} />
              {capture.calls > 0 || shown === 'interfaces' ? (
                <View place={place} capture={capture} />
              ) : (
                <Empty title="No calls yet">
                  {capture.warnings.map((warning) => `${warning}. `)}
                  Trace an app with <code>callweave run -- node app.js</code>, and send it a
                  request.
                </Empty>
              )}
            </>
          )}
        </Loaded>
      </main>
    </CaptureContext.Provider>
  );
}

function App(): VNode {
  const [version, setVersion] = useState('');
  return (
    <Version.Provider value={version}>
      <Page onVersion={setVersion} />
    </Version.Provider>
  );
}

addEventListener('keydown', onKey);
render(<App />, document.getElementById('app')!);
