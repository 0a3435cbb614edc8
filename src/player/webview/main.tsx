import '@vscode/codicons/dist/codicon.css';
import './player.css';
import { render, type VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { HostMessage } from '../core/protocol';
import { DemoPlayer } from './demo-player';
import { DrawingViewer } from './drawing-viewer';
import { host, useHostMessages } from './host';
import { MapViewer } from './map-viewer';
import { rasterize } from './rasterize';

function Player(): VNode {
  const [content, setContent] = useState<Extract<HostMessage, { type: 'run' | 'drawing' | 'map' }>>();
  const [notice, setNotice] = useState<string>();
  useHostMessages((message) => {
    if (message.type === 'run' || message.type === 'drawing' || message.type === 'map') {
      setContent(message);
      setNotice(undefined);
    } else if (message.type === 'notice') setNotice(message.text);
    else if (message.type === 'rasterize')
      void rasterize(message.svg).then((bytes) => host.postMessage({ type: 'png', bytes }));
  });
  useEffect(() => host.postMessage({ type: 'ready' }), []);
  if (content?.type === 'run') return <DemoPlayer message={content} notice={notice} />;
  if (content?.type === 'map') return <MapViewer message={content} notice={notice} />;
  if (content) return <DrawingViewer message={content} notice={notice} />;
  return (
    <main class="drawing">
      <h1>{notice ? 'Nothing to draw' : 'Reading…'}</h1>
      <div role="status">{notice && <p class="notice">{notice}</p>}</div>
    </main>
  );
}

render(<Player />, document.body);
