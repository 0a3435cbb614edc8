import type { Disk } from '../disk';
import type { FileSystem } from '../file-system';
import { nodeDisk } from './disk';
import { nodeFileSystem } from './file-system';

export const localFileSystem: FileSystem | undefined = nodeFileSystem;
export const localDisk: Disk | undefined = nodeDisk;
