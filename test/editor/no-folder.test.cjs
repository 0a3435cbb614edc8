const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { Worker } = require('node:worker_threads');
const vscode = require('vscode');
const ui = require('./window.cjs');

describe('With no folder open', () => {
  it('the view offers to open one', async () => {
    await ui.api();
    await ui.run('tintwood.workspace.focus');
    await ui.pane('Workspace').getByRole('button', { name: 'Open Folder' }).waitFor();
  });

  it('colors and demos work', async () => {
    const { colors, demos } = await ui.api();
    assert.deepEqual(colors.parse('hsl(120 100% 25% / 50%)'), [0, 128, 0, 0.5]);
    await ui.scratch('css', ':root { --a: teal }\na { color: var(--a); fill: var(--unknown) }');
    await ui.becomes(ui.painted, ['teal → rgb(0, 128, 128)', 'var(--a) → rgb(0, 128, 128)']);
    assert.match((await demos.run('folder-walk', 'walk')).error.message, /No folder is open/);
  });

  it('a new worker sets little memory aside, so that a limit on memory does not end the host', async function () {
    if (process.platform !== 'linux') this.skip();
    const reservedMb = () => /VmData:\s+(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1] / 1024;
    const { demos } = await ui.api();
    const before = reservedMb();
    assert.equal((await demos.draw('[1, 2, 3]')).nodes, 3);
    const added = reservedMb() - before;
    assert.ok(added < 300, `${added} MB`);
  });

  it('a worker that dies is restarted, with a line in the log', async () => {
    const editor = await vscode.window.showTextDocument(vscode.Uri.parse('untitled:restart.css'));
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'a { color: teal }'));
    await ui.becomes(ui.painted, ['teal → rgb(0, 128, 128)']);
    const { postMessage } = Worker.prototype;
    let worker;
    Worker.prototype.postMessage = function (message) {
      if (message.method === 'edit') worker = this;
      return postMessage.call(this, message);
    };
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), ' '));
    await ui.eventually(() => assert.ok(worker));
    Worker.prototype.postMessage = postMessage;
    await worker.terminate();
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'b { fill: red }'));
    await ui.becomes(ui.painted, ['red → rgb(255, 0, 0)', 'teal → rgb(0, 128, 128)']);

    const show = (await vscode.commands.getCommands()).find((id) => /output\.show\..*Tintwood/.test(id));
    await ui.run(show);
    const log = () => vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'output').getText();
    await ui.comesToMatch(log, /colors worker, which will be restarted/);
  });
});
