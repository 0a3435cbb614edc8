import { inflateSync } from 'node:zlib';
import type { Disk } from '../disk';
import type { FileSystem } from '../file-system';
import { nodeDisk } from './disk';
import { nodeFileSystem } from './file-system';

export const localFileSystem: FileSystem | undefined = nodeFileSystem;
export const localDisk: Disk | undefined = nodeDisk;

/** Unpacks a zlib stream, whatever follows it. Throws if it holds more than `maxBytes`. */
export const inflate: ((packed: Uint8Array, maxBytes: number) => Uint8Array) | undefined = (packed, maxBytes) =>
  inflateSync(packed, { maxOutputLength: maxBytes });
