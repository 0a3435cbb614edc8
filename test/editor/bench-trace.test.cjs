// Recording a reversal of 20 nodes, beside stepping through it and reading only the locals.
const vscode = require('vscode');
const debugging = require('./debugging.cjs');
const ui = require('./window.cjs');

async function stepBare(stops) {
  const { session, threadId } = vscode.debug.activeStackItem;
  const stack = async () => (await session.customRequest('stackTrace', { threadId })).stackFrames;
  const depth = (await stack()).length;
  for (let frames = await stack(); frames.length >= depth; frames = await stack()) {
    const { scopes } = await session.customRequest('scopes', { frameId: frames[0].id });
    await session.customRequest('variables', { variablesReference: scopes[0].variablesReference });
    await Promise.all([new Promise((resolve) => stops.push(resolve)), session.customRequest('next', { threadId })]);
  }
}

async function timed(language, work) {
  await debugging.start(language, 'reverse', { LINKS: '20' });
  const start = performance.now();
  const result = await work();
  const time = performance.now() - start;
  await debugging.stop();
  await ui.run('workbench.action.closeAllEditors');
  return { time, result };
}

for (const language of ['JavaScript', 'Python', 'Rust', 'C++']) {
  it(language, async function () {
    this.timeout(600_000);
    debugging.prepare(language, this);
    await ui.api();
    const stops = [];
    const onDidSendMessage = ({ event }) => event === 'stopped' && stops.shift()?.();
    const tracker = vscode.debug.registerDebugAdapterTrackerFactory('*', {
      createDebugAdapterTracker: () => ({ onDidSendMessage }),
    });
    const bare = await timed(language, () => stepBare(stops));
    const recorded = await timed(language, () => ui.run('tintwood.trace.record'));
    tracker.dispose();
    const seconds = ({ time }) => `${(time / 1000).toFixed(1)} s`;
    console.log(
      `  Recording ${language}: ${recorded.result.steps} steps, ${seconds(recorded)}, bare ${seconds(bare)}, ${(recorded.time / bare.time).toFixed(1)} times`,
    );
  });
}
