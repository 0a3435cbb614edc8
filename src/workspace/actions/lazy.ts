export { FileOperations } from '../core/actions/file-operations';
