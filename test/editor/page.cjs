// Helpers that click, type and read the real window, through Playwright alone.
const assert = require('node:assert/strict');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Repeats a check until it stops throwing. */
async function eventually(check, timeoutMs = 30_000) {
  for (const end = Date.now() + timeoutMs; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** Presses Enter in a widget. If that has just lost the focus, the key reaches nothing else, and this throws. */
async function enterIn(selector) {
  const watch = await ui.page.evaluateHandle((widget) => {
    const state = { stop: new AbortController(), arrived: false };
    const onKey = (event) => {
      state.arrived = event.composedPath().some((element) => element.matches?.(widget));
      if (state.arrived) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    window.addEventListener('keydown', onKey, { capture: true, signal: state.stop.signal });
    return state;
  }, selector);
  await ui.page.keyboard.press('Enter');
  // A command that reloads the window takes the answer with it.
  const arrived = await watch.evaluate(({ stop, arrived }) => (stop.abort(), arrived)).catch(() => true);
  assert.ok(arrived, `${selector} lost the focus before Enter.`);
}

const ui = {
  page: undefined,
  sleep,
  eventually,
  becomes: (read, expected) => eventually(async () => assert.deepEqual(await read(), expected)),
  comesToMatch: (read, pattern) => eventually(async () => assert.match(await read(), pattern)),

  /** Types into the open quick pick or input box, and accepts. */
  async answer(text, { pick = true } = {}) {
    const input = ui.page.locator('.quick-input-widget .quick-input-box input');
    const row = ui.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: text.replace(/^>/, '') });
    // A webview may take the focus from a box that stays open.
    await eventually(async () => {
      await input.fill(text, { timeout: 5000 });
      assert.equal(await input.inputValue(), text);
      if (pick) await row.waitFor({ timeout: 5000 });
      await enterIn('.quick-input-widget');
    });
  },

  async palette(title) {
    await eventually(async () => {
      await ui.page.keyboard.press('F1');
      // A box that is still closing is visible too, but takes no text.
      await ui.page.locator('.quick-input-box input').fill(`>${title}`, { timeout: 3000 });
      // It closes if a command that is still running moves the focus.
      await ui.page
        .locator('.quick-input-list .monaco-list-row.focused', { hasText: title })
        .waitFor({ timeout: 5000 });
      await enterIn('.quick-input-widget');
    });
  },

  /** The target is whatever has a `click` like a locator's. */
  async menu(target, item) {
    // A menu closes if an editor that is still opening takes the focus.
    await eventually(async () => {
      await target.click({ button: 'right', timeout: 5000 });
      await ui.page.getByRole('menuitem', { name: item }).first().hover({ timeout: 5000 });
      await enterIn('.monaco-menu');
    });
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
