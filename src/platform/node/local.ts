import { inflateSync } from 'node:zlib';
import type { Disk } from '../disk';
import type { FileSystem, Stat } from '../file-system';
import { nodeDisk } from './disk';
import { listNow as listOnThisThread, nodeFileSystem, readNow as readOnThisThread } from './file-system';

export const localFileSystem: FileSystem | undefined = nodeFileSystem;
export const listNow: ((path: string) => Stat[]) | undefined = listOnThisThread;
export const readNow: ((path: string, maxBytes: number) => Uint8Array | undefined) | undefined = readOnThisThread;
export const localDisk: Disk | undefined = nodeDisk;

/** Unpacks a zlib stream, whatever follows it. Throws if it holds more than `maxBytes`. */
export const inflate: ((packed: Uint8Array, maxBytes: number) => Uint8Array) | undefined = (packed, maxBytes) =>
  inflateSync(packed, { maxOutputLength: maxBytes });
