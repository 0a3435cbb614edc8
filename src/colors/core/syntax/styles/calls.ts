/** The functions whose brackets are open at the end of a text, outermost first. A bare bracket gives ''. */
export function openCalls(text: string): string[] {
  const calls: string[] = [];
  for (const [token, name] of text.matchAll(/"[^"]*"|'[^']*'|(?<![\w.-])([\w.-]*)\(|\)/g)) {
    if (token === ')') calls.pop();
    else if (name !== undefined) calls.push(name);
  }
  return calls;
}

/** Whether the end of a line's text lies between quotes. */
export const endsInString = (text: string): boolean =>
  /["'`]/.test(text.replace(/\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/g, ''));
