const { join } = require('node:path');
const Mocha = require('mocha');
const ui = require('./page.cjs');

const { TINTWOOD_ALL, TINTWOOD_BAIL, TINTWOOD_GREP } = process.env;

/** Runs test files in this process, and gives Mocha's counts. A title with "(slow)" is for `npm run test:all`. */
module.exports = function runFiles(files, { afterEach, afterAll } = {}) {
  const grep = TINTWOOD_GREP ?? (TINTWOOD_ALL ? undefined : /^(?!.*\(slow\))/);
  const mocha = new Mocha({ timeout: 180_000, slow: 0, color: false, grep, bail: Boolean(TINTWOOD_BAIL) });
  for (const file of files) mocha.addFile(join(__dirname, `${file}.test.cjs`));
  // Around the test itself, so that the picture is taken before any hook tidies up.
  mocha.suite.beforeEach(function () {
    const { fn, title } = this.currentTest;
    this.currentTest.fn = async function () {
      try {
        await fn.call(this);
      } catch (error) {
        if (error instanceof Error) await ui.reportFailure(title);
        throw error;
      }
    };
  });
  if (afterEach) mocha.suite.afterEach(afterEach);
  if (afterAll) mocha.suite.afterAll(afterAll);
  return new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
};
