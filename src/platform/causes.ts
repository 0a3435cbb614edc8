/** By Node's codes, and by those of `vscode.FileSystemError`. */
const causes: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  NoPermissions: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EBUSY: 'it is in use',
  EEXIST: 'the name is taken',
  FileExists: 'the name is taken',
  ENAMETOOLONG: 'the path is too long',
  ENOENT: 'it does not exist',
  FileNotFound: 'it does not exist',
  ENOTDIR: 'it is not a folder',
  FileNotADirectory: 'it is not a folder',
  ELOOP: 'too many links',
  EXDEV: 'it could not be carried to another disk',
  EIO: 'the disk reported an error',
};

export const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

/** Why a disk refused, to stand after a colon. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const causeOf = (error: unknown): string => causes[codeOf(error)] ?? messageOf(error).replace(/\.$/, '');
