import { overdue, rest } from '../../platform/pace';

const bytesAStep = 65_536;

/** It yields as it goes, since a file may have many megabytes. */
export async function areSameBytes(first: Uint8Array, second: Uint8Array): Promise<boolean> {
  if (first.length !== second.length) return false;
  for (let start = 0; start < first.length; start += bytesAStep) {
    if (overdue()) await rest();
    if (!first.subarray(start, start + bytesAStep).every((byte, i) => byte === second[start + i])) return false;
  }
  return true;
}
