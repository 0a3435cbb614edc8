import { readPlainFile } from '../platform/file-system';
import { hasRawBytes } from '../platform/raw-names';
import { decodeText } from '../shared/core/encoding';
import { portablePath, relativePath, resolvePath } from '../platform/paths';
import { shorten } from '../shared/core/text';
import { whyUnread } from '../shared/core/unread';
import type { PackageListing, WorkspaceFile, WorkspaceFiles } from '../shared/workspace-files';
import { manifestIn, type Entry } from './core/entries';
import { listingOf } from './core/listing';
import { traverse } from './core/traverse';
import { diskOf, pathOfUri } from './disks';
import type { Root } from './root';
import type { Roots } from './roots';
import { survey } from './survey';

const stampOf = ({ bytes, modified }: Entry): string => `${bytes}@${modified}`;

/** The editor cannot name a file with raw bytes. */
const isNameable = ({ hidden, name }: Entry): boolean => !hidden && !hasRawBytes(name);

const fileOf = (root: Root, entry: Entry): WorkspaceFile => ({
  uri: root.uriOf(entry),
  bytes: entry.bytes,
  stamp: stampOf(entry),
});

export function workspaceFiles(roots: Roots): WorkspaceFiles {
  return {
    onDidChange: roots.onDidChange,

    async list(accepts) {
      // By path, since one root can lie inside another.
      const files = new Map<string, WorkspaceFile>();
      await roots.idle();
      for (const root of roots.all) {
        await traverse(root.index.root, (entry) => {
          const file = isNameable(entry) && entry.kind === 'file' && accepts(entry.name) && fileOf(root, entry);
          if (file) files.set(`${file.uri.scheme}://${file.uri.authority}${file.uri.path}`, file);
          return isNameable(entry);
        });
      }
      return [...files.values()];
    },

    async listPackage(top, accepts) {
      const listed: PackageListing = { files: '', unlisted: [] };
      const root = roots.containing(top, roots.started);
      await root?.index.idle();
      const folder = root?.find(top);
      if (!root || folder?.kind !== 'folder' || folder.hidden) return listed;
      await root.index.readPackage(folder);
      await traverse(folder, (entry, path) => {
        if (!isNameable(entry)) return false;
        if (entry.kind === 'file' && accepts(entry.name)) listed.files += `${path}\0${stampOf(entry)}\0`;
        const manifest = entry.kind === 'folder' && manifestIn(entry);
        if (!manifest) return true;
        listed.files += `${path}/${manifest.name}\0${stampOf(manifest)}\0`;
        listed.unlisted.push(path);
        return false;
      });
      return listed;
    },

    survey: () => survey(roots.started.map(({ uri }) => uri)),

    get(uri) {
      const root = roots.containing(uri, roots.started);
      const entry = root?.find(uri);
      return root && entry?.kind === 'file' && !entry.hidden ? fileOf(root, entry) : undefined;
    },

    asListed: (uri) => roots.asListed(uri),

    whyUnread: (uri, maxBytes) => whyUnread(diskOf(uri), pathOfUri(uri), maxBytes),

    isFile: async (uri) => (await diskOf(uri).stat(pathOfUri(uri), true))?.kind === 'file',

    isReadOnly: (uri) => roots.isReadOnly(uri),

    async listing(path, maxEntries) {
      await roots.idle();
      if (roots.all.length === 0) return 'No folder is open. Open one, and this demo reads it.';
      // A path starts in the first root that has it, or with a root's name.
      const places = roots.all.flatMap((root) =>
        [path, relativePath(root.name, path)].flatMap((below) => (below === undefined ? [] : { root, below })),
      );
      for (const { root, below } of places) {
        const { index } = root;
        const entry = index.find(resolvePath(index.path, portablePath(below)));
        if (entry?.kind === 'folder' && index.counts(entry))
          return listingOf(entry, (each) => index.counts(each), maxEntries);
      }
      return `The Workspace view has no folder "${shorten(path, 60)}".`;
    },

    async readText(uri, maxBytes) {
      const bytes = await readPlainFile(diskOf(uri), pathOfUri(uri), maxBytes);
      return bytes && decodeText(bytes);
    },
  };
}
