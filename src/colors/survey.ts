import { mapInSlices } from '../platform/pace';
import type { WorkspaceFiles } from '../shared/workspace-files';
import type { Survey } from './core/service';
import { corePathOf } from './places';

/** All that git does not ignore, under the core's paths. */
export async function surveyOf(files: WorkspaceFiles): Promise<Survey> {
  const { uris, unlisted } = await files.survey();
  return {
    paths: await mapInSlices(uris.length, (i) => corePathOf(uris[i])),
    gaps: unlisted.map(({ uri, reason }) => ({ path: corePathOf(uri), reason })),
  };
}
