import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { drawTile, treemapFont, type Tile } from '../../pictures/treemap';
import type { MapView } from '../core/protocol';
import { IconButton } from './button';
import { host } from './host';
import { palette, toDom } from './scene-view';

/** A click on a file zooms only once it has not become a double click. */
const doubleClickMs = 280;

interface Spot {
  readonly tile: Tile;
  readonly trail: string[];
  readonly path: string;
  /** Stays the same from one picture to the next. */
  readonly id: string;
  /** The keys move among the tiles that lie directly in the folder on screen. */
  readonly isOption: boolean;
}

function spotsOf({ tiles, trail: top }: MapView): Spot[] {
  const spots: Spot[] = [];
  for (const tile of tiles) {
    const { trail: above = top, path: folder = '' } = spots[tile.parent] ?? {};
    const trail = tile.key === undefined ? above : [...above, tile.key];
    const isPart = tile.key !== undefined || tile.kind === 'rest';
    const path = isPart ? [folder, tile.name].filter(Boolean).join('/') : folder;
    const id = JSON.stringify(tile.kind === 'rest' ? [...trail, ''] : trail);
    spots.push({ tile, trail, path, id, isOption: isPart && above.length === top.length });
  }
  return spots;
}

const describe = ({ tile, path }: Spot): string =>
  [path || tile.name, tile.kind === 'folder' && 'folder', tile.figure, tile.category].filter(Boolean).join(', ');

export function MapTiles({ map }: { map: MapView | undefined }): VNode {
  const area = useRef<HTMLDivElement>(null);
  const firstClick = useRef<{ spot: Spot; timer?: number } | undefined>(undefined);
  const [chosenId, setChosenId] = useState<string>();
  const spots = useMemo(() => (map ? spotsOf(map) : []), [map]);
  // What is ignored comes after the entries of the folder, which lie one frame deeper.
  const options = spots.filter(({ isOption }) => isOption).sort((a, b) => b.tile.parent - a.tile.parent);
  const chosen = spots.find(({ id, path }) => id === chosenId && path) ?? options.at(0);
  const depth = map?.trail.length ?? 0;
  const option = chosen?.isOption ? chosen : options.find(({ trail }) => trail[depth] === chosen?.trail[depth]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      const { clientWidth, clientHeight } = area.current!;
      host.postMessage({ type: 'resize', width: clientWidth, height: clientHeight });
    });
    observer.observe(area.current!);
    return () => observer.disconnect();
  }, []);

  const send = (type: 'zoom' | 'open' | 'reveal', trail: string[]): void => host.postMessage({ type, trail });
  const enter = ({ tile, trail }: Spot): void => send(tile.kind === 'file' ? 'open' : 'zoom', trail);

  function onClick(event: MouseEvent): void {
    clearTimeout(firstClick.current?.timer);
    // The second click may land in another picture, so the first one says what is meant.
    if (event.detail === 2 && firstClick.current?.spot.tile.kind === 'file') enter(firstClick.current.spot);
    const spot = spots[Number((event.target as Element).closest('[data-tile]')?.getAttribute('data-tile') ?? -1)];
    if (!spot || event.detail > 1) return;
    setChosenId(spot.id);
    firstClick.current = { spot };
    if (spot.tile.kind !== 'file') enter(spot);
    else if (!spot.isOption)
      firstClick.current.timer = window.setTimeout(() => send('zoom', spot.trail.slice(0, depth + 1)), doubleClickMs);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const at = option ? options.indexOf(option) : 0;
    const moveTo = (i: number) => () => setChosenId(options[Math.max(0, Math.min(options.length - 1, i))]?.id);
    const actions: Record<string, () => void> = {
      ArrowRight: moveTo(at + 1),
      ArrowDown: moveTo(at + 1),
      ArrowLeft: moveTo(at - 1),
      ArrowUp: moveTo(at - 1),
      Home: moveTo(0),
      End: moveTo(Infinity),
      Enter: () => chosen && enter(chosen),
      Backspace: () => {
        setChosenId(JSON.stringify(map?.trail));
        send('zoom', map?.trail.slice(0, -1) ?? []);
      },
      r: () => chosen && send('reveal', chosen.trail),
    };
    const name = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(actions, name)) return;
    event.preventDefault();
    actions[name]();
  }

  const drawn = useMemo(
    () =>
      spots.map((spot, i) => (
        <g data-tile={i} id={`tile-${i}`} role={spot.isOption ? 'option' : undefined} aria-hidden={!spot.isOption}>
          <title>{describe(spot)}</title>
          {drawTile(spot.tile, palette).map(toDom)}
        </g>
      )),
    [spots],
  );
  const { x = 0, y = 0, width = 0, height = 0 } = chosen?.tile ?? {};
  const outline = { x: x + 1, y: y + 1, width: Math.max(1, width - 2), height: Math.max(1, height - 2) };
  return (
    <>
      <div class="tiles" ref={area}>
        <svg
          role={option ? 'listbox' : 'img'}
          tabindex={0}
          aria-label={`${map?.crumbs.at(-1) ?? 'Workspace'}, largest first`}
          aria-activedescendant={option && `tile-${spots.indexOf(option)}`}
          {...treemapFont}
          onClick={onClick}
          onKeyDown={onKeyDown}
        >
          {drawn}
          {chosen && (
            <g class="chosen" aria-hidden="true">
              <rect {...outline} />
              <rect {...outline} />
            </g>
          )}
        </svg>
      </div>
      <footer>
        <span>{chosen && describe(chosen)}</span>
        {chosen?.tile.kind === 'file' && (
          <IconButton icon="go-to-file" label="Open" withText onClick={() => enter(chosen)} />
        )}
        {chosen && (
          <IconButton
            icon="list-tree"
            label="Reveal in tree"
            keys="R"
            withText
            onClick={() => send('reveal', chosen.trail)}
          />
        )}
      </footer>
    </>
  );
}
