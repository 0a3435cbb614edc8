export const notationNames = ['hex', 'rgb', 'hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch', 'name'] as const;
export type NotationName = (typeof notationNames)[number];
