// The folder that Undo keeps on disk, shared by all windows. Names carry what a clean-up needs, so one listing tells.
//   kept-<id>-<bytes>/   a deleted entry, as "entry", and the path that it had, in "origin.json"
//   underway-<id>.json   an action that has started
//   done-<id>.json       an action that has succeeded, and has only temporary names left to remove
//   history-<hash>.json  what Undo and Redo would do in one workspace
import type { Stat } from '../../../platform/file-system';

export const storageVersion = 1;

export const hourMs = 3_600_000;
export const daysKept = 7;
export const lifetimeMs = daysKept * 24 * hourMs;
/** Of a copy that is kept in memory instead. */
export const memoryLifetimeMs = hourMs;

/** It starts with the time, so that a kept entry's age does not depend on the disk's clock. */
export const newId = (): string => `${Date.now().toString(36)}.${Math.random().toString(36).slice(2, 8)}`;

export const newKeptName = (bytes: number): string => `kept-${newId()}-${bytes}`;

export function readKeptName(name: string): { time: number; bytes: number } | undefined {
  const match = /^kept-(\w+)\.\w*-(\d+)$/.exec(name);
  return match ? { time: parseInt(match[1], 36), bytes: Number(match[2]) } : undefined;
}

export const isJournalName = (name: string): boolean => /^(?:underway|done)-.*\.json$/.test(name);

export const isExpired = ({ name, modified }: Stat): boolean =>
  !isJournalName(name) && (readKeptName(name)?.time ?? modified) + lifetimeMs < Date.now();
