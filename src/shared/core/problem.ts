/** Lines and columns count from 1. */
export interface Problem {
  line: number;
  column: number;
  message: string;
}
