import { expect, test } from 'vitest';
import { compileExcludes, globMatcher } from '../../../src/workspace/core/exclude-globs';

test.each(['', '.hidden/deep/'])('in "%s", an ending hides what its glob matches', (folder) => {
  const names = ['a.min.js', '.min.js', 'a.min.json', 'amin.js', 'A.MIN.JS'];
  const [excludes, matches] = [compileExcludes({ '**/*.min.js': true }), globMatcher('**/*.min.js')];
  expect(names.filter((name) => excludes(folder, name))).toEqual(['a.min.js', '.min.js']);
  expect(names.filter((name) => matches(folder + name))).toEqual(['a.min.js', '.min.js']);
});
