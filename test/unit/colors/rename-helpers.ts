import { ColorService } from '../../../src/colors/core/service';
import { hostOf, packageIn } from './helpers';

const root = 'file:///w/';
const shortPath = (path) => path.replace(root, '');

/**
 * Plans a rename that starts in the first file. `ignored` are the files that git ignores, beside `node_modules`.
 * `after` has each file with the ticked edits made, and `marked` has «» around those and ‹› around the unticked ones.
 */
export async function rename(files, from, to, { ignored = [], unsaved = {}, links, overrides } = {}) {
  const host = hostOf(files, { links });
  const isListed = (path) => !path.includes('node_modules') && !ignored.includes(shortPath(path));
  const list = async (top) => packageIn(host.listed().filter(isListed), top);
  const service = new ColorService({ ...host, list, ...overrides?.(host) });
  const documents = [Object.entries(files)[0], ...Object.entries(unsaved)];
  documents.forEach(([name, text], id) => {
    const path = name.includes(':') ? name : root + name;
    service.open(id, { path, text, editorLanguage: 'plaintext', namedColors: 'styles', standsForFile: true });
  });
  const survey = { paths: [...host.texts.keys()].filter(isListed), gaps: [] };
  const plan = await service.planRename([...documents.keys()], from, to, survey);
  if ('refusal' in plan) return plan;

  const rewritten = (write) =>
    Object.fromEntries(
      Object.entries({ ...files, ...unsaved }).map(([name, text]) => {
        const lines = text.split(/(?<=\n)/);
        const edits = plan.edits.filter(({ path }) => shortPath(path) === name);
        for (const edit of edits.toReversed()) {
          const [line, at] = [lines[edit.line - 1], edit.column - 1];
          lines[edit.line - 1] = line.slice(0, at) + write(edit) + line.slice(at + edit.written.length);
        }
        return [name, lines.join('')];
      }),
    );
  return {
    edits: plan.edits,
    after: rewritten(({ written, doubt }) => (doubt ? written : to)),
    marked: rewritten(({ written, doubt }) => (doubt ? `‹${written}›` : `«${written}»`)),
    gaps: plan.gaps.map(({ path, line, reason }) => `${shortPath(path)}${line ? `:${line}` : ''}: ${reason}`),
  };
}
