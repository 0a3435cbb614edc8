// The editor calls `run` in its extension host.
const { writeFileSync } = require('node:fs');
const { format } = require('node:util');
const Mocha = require('mocha');
const runFiles = require('./mocha.cjs');
const ui = require('./window.cjs');

exports.run = async () => {
  const { files, port, report } = JSON.parse(process.env.TINTWOOD_SUITE);
  // Mocha's own logger writes to a stream that the runner does not see.
  Mocha.reporters.Base.consoleLog = (...parts) => console.log(format(...parts));
  await ui.connect(port);
  const { passes, failures } = await runFiles(files, { afterEach: ui.tidy });
  writeFileSync(report, JSON.stringify({ passes, failures }));
  if (failures > 0) throw new Error(`${failures} failed.`);
};
