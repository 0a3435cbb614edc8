// Helpers that click, type and read the real window, through Playwright alone.
const assert = require('node:assert/strict');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const patienceMs = Number(process.env.TINTWOOD_PATIENCE ?? 30_000);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Repeats a check until it stops throwing. The check only reads: a repeated action would hide a lost key or click. */
async function eventually(check, timeoutMs = patienceMs) {
  for (const end = Date.now() + timeoutMs; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

const ui = {
  page: undefined,
  patienceMs,
  sleep,
  eventually,
  becomes: (read, expected) => eventually(async () => assert.deepEqual(await read(), expected)),
  comesToMatch: (read, pattern) => eventually(async () => assert.match(await read(), pattern)),

  /** Types into the open quick pick or input box, and accepts. */
  async answer(text, { pick = true } = {}) {
    // A box that is still closing is visible too.
    const input = ui.page.locator('.quick-input-widget:not([inert]) .quick-input-box input:enabled');
    await ui.page.locator('.quick-input-widget:not([inert])').waitFor();
    await ui.eventually(async () => assert.ok(!(await input.inputValue()).startsWith('>') || text.startsWith('>')));
    await input.fill(text);
    const row = ui.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: text.replace(/^>/, '') });
    if (pick) await row.waitFor();
    await input.press('Enter');
  },

  async palette(title) {
    await ui.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
    // As the palette closes, a webview that had the focus takes it back a moment late, from whatever has opened by then.
    await ui.page.evaluate(() => {
      if (document.activeElement.tagName === 'IFRAME') document.querySelector('.part.statusbar').focus();
    });
    await ui.page.keyboard.press('F1');
    await ui.answer(`>${title}`);
  },

  /** The target is whatever has a `click` like a locator's. A menu ignores a click in its first moments, but no key. */
  async menu(target, item) {
    await target.click({ button: 'right' });
    const entry = ui.page.locator('.monaco-menu').getByRole('menuitem', { name: item }).first();
    await entry.hover();
    await entry.and(ui.page.locator(':focus')).waitFor();
    await ui.page.keyboard.press('Enter');
  },

  /** VS Code's own dialog for saving drops an Enter that comes while it still looks at the path. */
  async acceptPath(pattern) {
    await ui.comesToMatch(() => ui.page.locator('.quick-input-box input').inputValue(), pattern);
    await ui.page.locator('.quick-input-progress.active').waitFor({ state: 'detached' });
    await ui.page.locator('.quick-input-box input').press('Enter');
  },

  reload: () => Promise.all([ui.page.waitForEvent('load'), ui.palette('Developer: Reload Window')]),

  /** For a window that is driven from outside. */
  async tidyFromOutside() {
    const { page } = ui;
    const covering = page.locator('.monaco-dialog-box, .monaco-menu, .quick-input-widget:visible:not([inert])');
    if ((await covering.count()) > 0) await page.keyboard.press('Escape');
    if ((await page.locator('.notification-toast').count()) > 0)
      await ui.palette('Notifications: Clear All Notifications');
    const tabs = page.locator('.tabs-container .tab');
    if ((await tabs.count()) > 0) await ui.palette('View: Close All Editors');
    await ui.becomes(() => tabs.count(), 0);
  },

  /** In words too, since a log is often all that is left of a run. */
  async reportFailure(title) {
    const path = join(tmpdir(), `tintwood-failure-${title.replace(/\W+/g, '-').slice(0, 40)}.png`);
    await ui.page.screenshot({ path });
    const state = await ui.page.evaluate(() => {
      const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
      return {
        focus: document.activeElement.ariaLabel ?? document.activeElement.className,
        dialogs: texts('.monaco-dialog-box'),
        notifications: texts('.notification-list-item-message'),
        // A toast has gone long before a wait times out.
        announced: texts('.monaco-alert'),
        tabs: texts('.tabs-container .tab'),
        unsaved: texts('.tabs-container .tab.dirty'),
        rows: texts('.sidebar .monaco-list-row'),
        selected: texts('.sidebar .monaco-list-row.selected'),
      };
    });
    console.log(`The window at that moment: ${path}\n${JSON.stringify(state)}`);
  },

  /** Its tab shows first. The editor takes the focus once the file is read. */
  focusedEditor: (name) => ui.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`),

  dialogButton: (name) => ui.page.locator('.monaco-dialog-box').getByRole('button', { name, exact: true }),

  pane: (title) =>
    ui.page.locator('.sidebar .pane').filter({ has: ui.page.locator('.pane-header h3', { hasText: title }) }),
  row: (title, label) =>
    ui
      .pane(title)
      .locator('.monaco-list-row')
      .filter({ has: ui.page.locator('.label-name').getByText(label, { exact: true }) })
      .first(),

  /** The rows of a view from top to bottom, each as "label | description". */
  rows: (title) =>
    ui
      .pane(title)
      .locator('.monaco-list-rows > .monaco-list-row')
      .evaluateAll((rows) =>
        rows
          .sort((a, b) => a.dataset.index - b.dataset.index)
          .map((row) =>
            ['.label-name', '.label-description']
              .map((part) => row.querySelector(part)?.textContent)
              .filter(Boolean)
              .join(' | '),
          ),
      ),

  /** The text that is drawn black or white in an editor, each with the background behind it. */
  painted: (group = 0) =>
    ui.page
      .locator('.editor-group-container')
      .nth(group)
      .evaluate((editor) => {
        const patches = [...editor.querySelectorAll('.view-overlays .cdr[class*=TextEditorDecorationType]')];
        const letters = [...editor.querySelectorAll('.view-line span[class*=TextEditorDecorationType]')];
        const inside = (inner, outer) =>
          inner.x + inner.width / 2 > outer.left &&
          inner.x + inner.width / 2 < outer.right &&
          inner.y + inner.height / 2 > outer.top &&
          inner.y + inner.height / 2 < outer.bottom;
        return patches
          .map((patch) => ({ box: patch.getBoundingClientRect(), color: getComputedStyle(patch).backgroundColor }))
          .sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x)
          .map(({ box, color }) => {
            const text = letters
              .filter((span) => inside(span.getBoundingClientRect(), box))
              .map((span) => span.textContent);
            return `${text.join('').replace(/\s+/g, ' ').trim()} → ${color}`;
          });
      }),

  /** How many decoration types have style rules in the window. */
  decorationTypes: () =>
    ui.page.evaluate(() => {
      const rules = [...document.styleSheets].filter(({ href }) => !href).flatMap(({ cssRules }) => [...cssRules]);
      return new Set(rules.flatMap(({ selectorText }) => selectorText?.match(/TextEditorDecorationType\d+/) ?? []))
        .size;
    }),

  /** The frame of the visible player with this heading. */
  player: (title) =>
    eventually(async () => {
      for (const frame of ui.page.frames()) {
        const heading = frame.locator('main h1').filter({ hasText: title });
        if (frame !== ui.page.mainFrame() && (await heading.isVisible().catch(() => false))) return frame;
      }
      throw new Error(`No player shows "${title}".`);
    }),

  async accessibilityProblems(player) {
    await player.evaluate(require('axe-core').source);
    const { violations, passes } = await player.evaluate(() => window.axe.run());
    assert.ok(passes.length > 10);
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    return serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  },

  /** The labels of a picture's nodes, from left to right. */
  labels: (player) =>
    player.locator('.canvas > svg > g > g[transform]').evaluateAll((shapes) =>
      shapes
        .map((shape) => ({
          x: shape.getBoundingClientRect().x + shape.getBoundingClientRect().width / 2,
          label: shape.querySelector('text[font-size="13"]')?.textContent,
        }))
        .filter(({ label }) => label !== undefined)
        .sort((a, b) => a.x - b.x)
        .map(({ label }) => label),
    ),
};

module.exports = ui;
