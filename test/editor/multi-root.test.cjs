const assert = require('node:assert/strict');
const vscode = require('vscode');
const ui = require('./window.cjs');

const labels = async () => (await ui.rows('Workspace')).map((row) => row.split(' | ')[0]);
const firstRoots = ['orchard', 'data', 'src', 'styles', 'index.html', 'README.md', 'second', 'second.css'];

/** A file system that only `workspace.fs` can reach. */
function memoryDisk(files) {
  const changed = new vscode.EventEmitter();
  const below = ({ path }) =>
    Object.keys(files).flatMap((file) =>
      file.startsWith(path.replace(/\/?$/, '/')) ? file.slice(path.length).split('/').find(Boolean) : [],
    );
  const stat = (uri) => {
    if (!(uri.path in files) && below(uri).length === 0) throw vscode.FileSystemError.FileNotFound(uri);
    return {
      type: uri.path in files ? vscode.FileType.File : vscode.FileType.Directory,
      size: files[uri.path]?.length ?? 0,
      ctime: 0,
      mtime: 0,
    };
  };
  return {
    ...Object.fromEntries(
      ['createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, () => assert.fail(name)]),
    ),
    changed,
    stat,
    onDidChangeFile: changed.event,
    watch: () => new vscode.Disposable(() => {}),
    readDirectory: (uri) => [...new Set(below(uri))].map((name) => [name, stat(vscode.Uri.joinPath(uri, name)).type]),
    readFile: (uri) => stat(uri) && Buffer.from(files[uri.path]),
  };
}

/** The editor takes no further change until it has told of this one. */
function changeRoots(...change) {
  return new Promise((resolve) => {
    const listener = vscode.workspace.onDidChangeWorkspaceFolders(() => resolve(listener.dispose()));
    assert.ok(vscode.workspace.updateWorkspaceFolders(...change));
  });
}

describe('A multi-root workspace', () => {
  before(async () => {
    for (const name of ['second', 'third'])
      ui.write({ [`../${name}/${name}.css`]: `.${name} { color: var(--leaf); }\n` });
    await ui.run('tintwood.workspace.collapse');
    await changeRoots(1, 0, { uri: ui.uri('../second') });
  });
  after(() => changeRoots(1, vscode.workspace.workspaceFolders.length - 1));

  it('shows each root, and shares variables between them', async () => {
    await ui.api();
    await ui.run('tintwood.workspace.focus');
    await ui.becomes(labels, firstRoots);
    await ui.row('Workspace', 'second.css').click();
    await ui.becomes(ui.painted, ['var(--leaf) → rgb(46, 125, 91)']);
  });

  it('follows roots that are added and removed (slow)', async () => {
    await changeRoots(2, 0, { uri: ui.uri('../third') });
    await ui.becomes(labels, [...firstRoots, 'third', 'third.css']);
    await changeRoots(2, 1);
    await ui.becomes(labels, firstRoots);
  });

  it('reads and follows a virtual file system', async () => {
    const { workspace, colors } = await ui.api();
    const files = {
      '/m/.gitignore': '*.log',
      '/m/a.log': '',
      '/m/_v.scss': '$ink: teal;',
      '/m/css/a.scss': '@use "../v"; a { color: v.$ink }',
    };
    const disk = memoryDisk(files);
    const root = vscode.Uri.parse('memory:/m');
    vscode.workspace.registerFileSystemProvider('memory', disk, { isCaseSensitive: true });
    await changeRoots(2, 0, { uri: root });
    await ui.becomes(labels, [...firstRoots, 'm', 'css', '_v.scss', '.gitignore']);
    assert.deepEqual((await colors.find(vscode.Uri.joinPath(root, 'css/a.scss')))[0].rgba, [0, 128, 128, 1]);
    files['/m/new.txt'] = 'abc';
    disk.changed.fire([{ type: vscode.FileChangeType.Created, uri: vscode.Uri.joinPath(root, 'new.txt') }]);
    await ui.becomes(async () => (await workspace.measure(root)).files, 4);
  });
});
