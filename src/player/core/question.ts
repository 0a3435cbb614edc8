import { isPointedOut } from '../../pictures/render';
import type { Scene, Shape } from '../../pictures/scene';

/** An item that stands in two panels is one answer. */
export const itemIdOf = (shapeId: string): string => shapeId.replace(/^\d+\n/, '');

export const isItem = ({ kind }: Shape): boolean =>
  kind === 'node' || kind === 'cell' || kind === 'row' || kind === 'dot';

/** The items on screen that the next step turns to. With none, there is nothing to predict. */
export function nextItems(now: Scene, next: Scene): string[] {
  const idsOf = (shapes: readonly Shape[]): Set<string> => new Set(shapes.map(({ id }) => itemIdOf(id)));
  const present = idsOf(now.shapes.filter(isItem));
  const lit = idsOf(now.shapes.filter(isPointedOut));
  const turnedTo = [...idsOf(next.shapes.filter(isPointedOut))].filter((id) => present.has(id) && !lit.has(id));
  return turnedTo.length < present.size ? turnedTo : [];
}
