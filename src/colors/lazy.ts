// The entry of the bundle with the edits across files, which loads on first use.
export { renameProperty } from './navigation/rename';
export { pickTarget } from './palette/pick-target';
export { replaceUses } from './palette/replace';
