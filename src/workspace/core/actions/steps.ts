import { stampOfBackup, type Backup } from './backup';

export type Step =
  | { readonly kind: 'move'; readonly from: string; readonly path: string }
  | { readonly kind: 'copy'; readonly from: string; readonly path: string }
  | { readonly kind: 'make'; readonly path: string; readonly backup: Backup }
  /** With no backup it cannot be undone. `stamp` is that of the entry when an earlier step made it. */
  | { readonly kind: 'remove'; readonly path: string; readonly backup?: Backup; readonly stamp?: string }
  /** A folder on the way to another entry. It is taken away again only while it is empty. */
  | { readonly kind: 'makeParent' | 'removeParent'; readonly path: string };

export function inverseOf(step: Step): Step | undefined {
  const { path } = step;
  switch (step.kind) {
    case 'move':
      return { kind: 'move', from: path, path: step.from };
    case 'copy':
      return { kind: 'remove', path };
    case 'make':
      return { kind: 'remove', path, stamp: stampOfBackup(step.backup) };
    case 'remove':
      return step.backup && { kind: 'make', path, backup: step.backup };
    case 'makeParent':
      return { kind: 'removeParent', path };
    case 'removeParent':
      return { kind: 'makeParent', path };
  }
}
