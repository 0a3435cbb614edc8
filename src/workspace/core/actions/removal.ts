import { causeOf } from '../../../platform/causes';
import type { Disk } from '../../../platform/disk';
import { backUp, obstacleToBackup, type Backup } from './backup';
import { checkCanEmpty, checkCanLeave } from './checks';
import { describeContents, hiddenIn, survey, type Contents } from './contents';
import type { Step } from './steps';
import type { User } from './user';
import { listOf, paragraphs, quoted, subjectOf } from './wording';

export interface RemovalRequest {
  readonly paths: readonly string[];
  readonly question: string;
  readonly action: string;
  /** Said before what goes. */
  readonly preface?: string;
  /** The Trash keeps them, so a removal that cannot be undone here is not for good. */
  readonly toTrash?: boolean;
  /** The user has turned the question off. It is still asked if something could go unnoticed. */
  readonly quiet?: boolean;
}

async function surveyAll(disk: Disk, paths: readonly string[]): Promise<Contents[]> {
  const all: Contents[] = [];
  for (const path of paths) {
    const contents = await survey(disk, path).catch((error) => {
      throw new Error(`Could not read what is in ${quoted(path)}: ${causeOf(error)}.`);
    });
    all.push(contents);
  }
  return all;
}

/** A backup of each, or why there is none. */
async function backUpAll(disk: Disk, paths: readonly string[]): Promise<Backup[] | string> {
  try {
    const all = await surveyAll(disk, paths);
    const obstacle = obstacleToBackup(all);
    if (obstacle) return obstacle;
    const backups: Backup[] = [];
    for (const contents of all) backups.push(await backUp(disk, contents));
    return backups;
  } catch (error) {
    return causeOf(error);
  }
}

/** The only way to a `remove` step: the user is told what goes. Undefined if they decline. */
export async function planRemoval(disk: Disk, user: User, request: RemovalRequest): Promise<Step[] | undefined> {
  const { paths, action, toTrash } = request;
  for (const path of paths) await checkCanLeave(disk, user, path);
  const all = await surveyAll(disk, paths);
  for (const contents of all) await checkCanEmpty(disk, user, contents);

  const hidden = await hiddenIn(all, (path) => user.isHidden(path));
  const unsaved = paths.some((path) => user.hasUnsavedChanges(path));
  const obstacle = obstacleToBackup(all);
  const isFinal = obstacle !== undefined && !toTrash;
  if (!request.quiet || unsaved || isFinal || hidden.length > 0) {
    const detail = paragraphs(
      request.preface ?? '',
      listOf(paths),
      describeContents(all, hidden),
      unsaved ? 'Its unsaved changes will be lost.' : '',
      toTrash ? '' : undoNote(obstacle),
    );
    if (!(await user.confirm({ question: request.question, detail, action, removes: paths }))) return undefined;
  }

  // Only now, since a build may have written on while the question was open.
  const backups = obstacle ?? (await backUpAll(disk, paths));
  if (typeof backups !== 'string') return paths.map((path, i) => ({ kind: 'remove', path, backup: backups[i] }));
  if (!obstacle && !toTrash) {
    const question = `No copy of ${subjectOf(paths)} could be kept. Go on anyway?`;
    if (!(await user.confirm({ question, detail: undoNote(backups), action, removes: paths }))) return undefined;
  }
  return paths.map((path) => ({ kind: 'remove', path }));
}

const undoNote = (obstacle: string | undefined): string =>
  obstacle ? `This cannot be undone: ${obstacle}.` : 'Undo in this view brings it back, until the window closes.';
