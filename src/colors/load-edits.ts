export const loadEdits = (): Promise<typeof import('./lazy')> => import('./lazy');
