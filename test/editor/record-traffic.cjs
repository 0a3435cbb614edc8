// With TINTWOOD_RECORD set, the debuggers suite writes down what each adapter answers, for the unit tests to replay.
const fs = require('node:fs');
const { join } = require('node:path');
const { buildSync } = require('esbuild');
const vscode = require('vscode');
const { keyOf, recorded } = require('../unit/drawings/recording.cjs');
const ui = require('./window.cjs');

function loadReader() {
  const outfile = ui.uri('../reader.cjs').fsPath;
  const contents = "export * from './read-stop'; export * from './dialects';";
  const resolveDir = join(__dirname, '../../src/drawings/core/debug');
  buildSync({ stdin: { contents, resolveDir }, bundle: true, platform: 'node', outfile });
  return require(outfile);
}

module.exports = async function recordTraffic(file, stop) {
  if (!process.env.TINTWOOD_RECORD) return;
  const { readTargets, dialectOf } = loadReader();
  const { session, frameId } = vscode.debug.activeStackItem;
  const replies = new Map();
  function request(command, args) {
    const key = keyOf(command, args);
    if (!replies.has(key)) replies.set(key, session.customRequest(command, args));
    return replies.get(key);
  }
  const adapter = { frameId, request, dialect: dialectOf(session.type) };
  const { scopes } = await request('scopes', { frameId });
  const { variables } = await request('variables', { variablesReference: scopes[0].variablesReference });
  for (const expression of recorded[stop].filter((each) => variables.some(({ name }) => name === each.split('.')[0])))
    await readTargets(adapter, [{ label: expression, expression }]).catch(() => undefined);
  const withoutPaths = (key, value) => (key === 'source' ? undefined : value);
  const lines = await Promise.all(
    [...replies].map(async ([key, reply]) =>
      JSON.stringify([key, await reply.then(undefined, () => null)], withoutPaths),
    ),
  );
  const path = join(__dirname, `../fixtures/traffic/${file.slice(5)}-${stop}.jsonl`);
  fs.writeFileSync(path, `${[JSON.stringify(session.type), ...lines].join('\n')}\n`);
};
