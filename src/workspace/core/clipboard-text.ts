/**
 * An extension can read only the text of the clipboard. For copied files, VS Code's Explorer and that of Windows leave
 * none, Linux's file managers leave their paths or URIs, and the Finder leaves their names.
 */
export function mayStandForFiles(text: string): boolean {
  const lines = text.split(/[\r\n]+/).filter(Boolean);
  const isName = (line: string): boolean => line.length <= 255 && !line.includes('/') && line === line.trim();
  return lines.every(isName) || lines.some((line) => /^(?:file:\/\/|\/[^/*\s])/.test(line));
}
