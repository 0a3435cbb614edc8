import { addressIn, type Dialect } from '../dialect';
import { lldbDap } from './lldb-dap';

/** It loads the same formatters as lldb-dap. But a pointer shows what it points to, and has its address elsewhere. */
export const codeLldb: Dialect = {
  ...lldbDap,
  listsUndeclared: false,
  losesListings: false,
  isNoise: (variable) => lldbDap.isNoise(variable) || variable.name === '[timed out]',
  addressOf: ({ memoryReference }) => addressIn(memoryReference),
};
