import { hierarchy, treemap } from 'd3-hierarchy';
import { hasHeader, headerHeight, type Box, type Tile, type Treemap } from '../../../pictures/treemap';
import type { MapArea } from '../../../player/core/protocol';
import { overdue, rest } from '../../../platform/pace';
import { groupDigits } from '../../../shared/core/text';
import { heaviestFirst, legendOf, neutralFill, type Coloring } from './colorings';
import { eachMember, formatWeight, isFile, weightOf, type Part } from './parts';

/** The smallest tile is this share of the picture, so their number does not grow with the workspace. */
const mostTiles = 2500;
const smallestArea = 64;
/** A folder is opened if it has room for about this many of the smallest tiles. */
const tilesToOpen = 8;
const inset = 2;

interface Weighed {
  readonly part: Part;
  readonly weight: number;
  readonly isRest?: boolean;
}

export interface Placed extends Weighed {
  readonly box: Box;
  readonly parent: number;
  isFrame: boolean;
}

/** Largest first, and all that is too small to see as one part at the end. */
async function visibleMembers(part: Part, area: MapArea, smallestShare: number): Promise<Weighed[]> {
  const least = weightOf(part, area) * smallestShare;
  const large: Weighed[] = [];
  const small: Part[] = [];
  let smallWeight = 0;
  await eachMember(part, (member) => {
    const weight = weightOf(member, area);
    if (weight > 0 && weight >= least) large.push({ part: member, weight });
    else if (weight > 0) {
      small.push(member);
      smallWeight += weight;
    }
  });
  large.sort((a, b) => b.weight - a.weight);
  if (small.length === 0) return large;
  const others =
    small.length === 1 ? small[0] : { key: undefined, name: `${groupDigits(small.length)} smaller`, members: small };
  return [...large, { part: others, weight: smallWeight, isRest: small.length > 1 }];
}

function squarify(members: Weighed[], { x, y, width, height }: Box): Box[] {
  type Node = { weight: number; children?: Node[] };
  const root = hierarchy<Node>({ weight: 0, children: members }).sum(({ weight }) => weight);
  const cells = treemap<Node>().size([width, height]).round(true)(root).children ?? [];
  return cells.map(({ x0, y0, x1, y1 }) => ({ x: x + x0, y: y + y0, width: x1 - x0, height: y1 - y0 }));
}

function innerBox(box: Box): Box {
  const top = hasHeader(box) ? headerHeight : inset;
  return { x: box.x + inset, y: box.y + top, width: box.width - 2 * inset, height: box.height - top - inset };
}

/** Looks only into the folders that are large enough to see into. */
export async function placeTiles(top: Part, area: MapArea, width: number, height: number): Promise<Placed[]> {
  const smallest = Math.max(smallestArea, (width * height) / mostTiles);
  const placed: Placed[] = [];
  async function fill(part: Part, box: Box, parent: number): Promise<boolean> {
    const members = await visibleMembers(part, area, smallest / (box.width * box.height));
    if (parent >= 0 && members.every(({ isRest }) => isRest)) return false;
    for (const [i, cell] of squarify(members, box).entries())
      placed.push({ ...members[i], box: cell, parent, isFrame: false });
    return true;
  }
  await fill(top, { x: 0, y: 0, width, height }, -1);
  for (const [i, tile] of placed.entries()) {
    const inner = innerBox(tile.box);
    const hasRoom = Math.min(inner.width, inner.height) >= 12 && inner.width * inner.height >= tilesToOpen * smallest;
    if (hasRoom && !tile.isRest && !isFile(tile.part)) tile.isFrame = await fill(tile.part, inner, i);
    if (overdue()) await rest();
  }
  return placed;
}

function kindOf({ part, isRest }: Placed): Tile['kind'] {
  if (isRest) return 'rest';
  return isFile(part) ? 'file' : 'folder';
}

/** Without a coloring, all is gray. A tile of several files takes the color of the most of them. */
export async function paintTiles(
  top: Part,
  placed: readonly Placed[],
  area: MapArea,
  coloring: Coloring | undefined,
): Promise<Pick<Treemap, 'tiles' | 'legend'>> {
  const totals = await coloring?.tally.of(top);
  const fills = totals && coloring?.fills(totals, area);
  const tiles: Tile[] = [];
  for (const tile of placed) {
    const { part, box, parent, weight, isFrame } = tile;
    const categories = coloring && !isFrame ? heaviestFirst(await coloring.tally.of(part), area) : [];
    const category = categories.find((name) => name !== coloring?.plain) ?? categories.at(0);
    const fill = isFrame ? undefined : (fills?.get(category ?? '') ?? neutralFill);
    tiles.push({
      ...box,
      parent,
      key: part.key,
      kind: kindOf(tile),
      name: part.name,
      figure: formatWeight(weight, area),
      category,
      fill,
    });
  }
  return { tiles, legend: totals && fills ? legendOf(totals, fills, area) : [] };
}
