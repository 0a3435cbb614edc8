const { join } = require('node:path');
const { temporaryFolder } = require('./ordinary-window.cjs');
const describeOtherSpelling = require('./other-spelling.cjs');

describeOtherSpelling('On a disk that ignores letter case, as that of macOS does', async (hook) => {
  // Only root may mount.
  if (process.getuid() !== 0) hook.skip();
  const top = temporaryFolder();
  const { path, unmount } = (await import('../../scripts/editor/caseless-disk.mjs')).mountCaselessDisk(top);
  return { folder: join(path, 'project'), profile: join(top, 'profile'), cleanUp: unmount };
});
