export interface ConfigEntry {
  /** "section.key" or "section.subsection.key", with section and key in lower case. */
  readonly key: string;
  /** A key with no "=" is "true". */
  readonly value: string;
}

const escapes: Record<string, string> = { n: '\n', t: '\t', b: '\b' };

/** A backslash at the end of a line continues a value, but not a comment. */
function readValue(start: string, nextLine: () => string): string {
  let raw = start;
  let value = '';
  let spaces = '';
  let quoted = false;
  for (let i = 0; i < raw.length; i++) {
    const letter = raw[i];
    if (!quoted && (letter === '#' || letter === ';')) break;
    if (!quoted && /\s/.test(letter)) {
      if (value) spaces += ' ';
      continue;
    }
    value += spaces;
    spaces = '';
    if (letter === '"') quoted = !quoted;
    else if (letter !== '\\') value += letter;
    else if (i + 1 < raw.length) value += escapes[raw[++i]] ?? raw[i];
    else {
      raw = nextLine();
      i = -1;
    }
  }
  return value;
}

export function parseGitConfig(text: string): ConfigEntry[] {
  const entries: ConfigEntry[] = [];
  const lines = text.split(/\r\n|\r|\n/).reverse();
  let section = '';
  for (let line = lines.pop(); line !== undefined; line = lines.pop()) {
    const header = /^\s*\[([\w.-]+)(?:\s+"((?:[^"\\]|\\.)*)")?\]/.exec(line);
    if (header)
      section = header[1].toLowerCase() + (header[2] === undefined ? '' : `.${header[2].replace(/\\(.)/g, '$1')}`);
    const setting = /^\s*([a-z][a-z\d-]*)\s*(?:=(.*))?/i.exec(line.slice(header?.[0].length ?? 0));
    if (setting) {
      entries.push({
        key: `${section}.${setting[1].toLowerCase()}`,
        value: setting[2] === undefined ? 'true' : readValue(setting[2], () => lines.pop() ?? ''),
      });
    }
  }
  return entries;
}

export const isTrue = (value: string | undefined): boolean => /^(true|yes|on|-?0*[1-9]\d*)$/i.test(value ?? '');
