// The editor calls `run` in its extension host.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const Mocha = require('mocha');
const ui = require('./window.cjs');

exports.run = async () => {
  const { files, port, report } = JSON.parse(process.env.TINTWOOD_SUITE);
  const mocha = new Mocha({ timeout: 120_000, slow: Infinity, color: false, grep: process.env.TINTWOOD_GREP });
  // Mocha's own logger writes to a stream that the runner does not see.
  Mocha.reporters.Base.consoleLog = (...parts) => console.log(require('node:util').format(...parts));
  for (const file of files) mocha.addFile(join(__dirname, `${file}.test.cjs`));
  // Around the test itself, so that the picture is taken before any hook tidies up.
  mocha.suite.beforeEach(function () {
    const { fn, title } = this.currentTest;
    this.currentTest.fn = async function () {
      try {
        await fn.call(this);
      } catch (error) {
        await ui.reportFailure(title);
        throw error;
      }
    };
  });
  mocha.suite.afterEach(ui.tidy);
  await ui.connect(port);
  const runner = await new Promise((resolve) => {
    const started = mocha.run(() => resolve(started));
  });
  const { passes, failures } = runner.stats;
  writeFileSync(report, JSON.stringify({ passes, failures }));
  if (failures > 0) throw new Error(`${failures} failed.`);
};
