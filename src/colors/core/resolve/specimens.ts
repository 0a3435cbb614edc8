import { ColorDocument } from '../syntax/document';
import { topBlock } from '../syntax/styles/sheet';
import { SheetReader } from '../syntax/styles/sheet-reader';
import { ValueScanner } from '../syntax/styles/value-scanner';
import { CompiledProject, type ColorHost } from './compiled-project';
import { findColors } from './document-colors';

const sample = ':root { --a: red; --a: tan } a { color: var(--a) }';
const never = (): Promise<never> => new Promise(() => undefined);

const emptyHost: ColorHost = {
  list: () => Promise.resolve({ stamps: new Map(), folders: [] }),
  read: () => Promise.resolve(undefined),
  isFile: () => Promise.resolve(false),
  realPath: (path) => Promise.resolve(path),
  asListed: (_, path) => Promise.resolve(path),
  compile: never,
  stopCompiler: () => undefined,
  repaint: () => undefined,
  report: () => undefined,
};

/**
 * One object of each class that lives only during a scan. V8 throws away the machine code for a class when its last
 * object is collected, so unless these are held, the scan after any pause takes twice as long.
 */
export async function makeSpecimens(): Promise<unknown[]> {
  const project = new CompiledProject(emptyHost);
  const document = new ColorDocument('file:///specimen.css', 'css', sample);
  project.open(document);
  return [
    new SheetReader(sample, 'css', topBlock),
    new ValueScanner(document.pieces[0].statements[0], 'css', () => true),
    await findColors(document, project, { dark: false }),
  ];
}
