import { careful, type Dialect } from '../dialect';
import { codeLldb } from './code-lldb';
import { debugpy } from './debugpy';
import { delve } from './delve';
import { gdb } from './gdb';
import { javaScript } from './javascript';
import { lldbDap } from './lldb-dap';

const byType: [RegExp, Dialect][] = [
  [/^(?:pwa-|node|chrome|msedge|extensionHost)/, javaScript],
  [/^(?:debugpy|python)$/, debugpy],
  [/^lldb-(?:dap|vscode)$/, lldbDap],
  [/^lldb$/, codeLldb],
  [/^(?:gdb|gdbtarget|cppdbg)$/, gdb],
  [/^(?:go|dlv)$/, delve],
];

/** By the type of a debug session. */
export const dialectOf = (type: string): Dialect => byType.find(([pattern]) => pattern.test(type))?.[1] ?? careful;
