// Released names that have a clearer one now. Forks can go on using them.
import { postFileAndReadLines } from './postFileAndReadLines'

/** @deprecated Use `postFileAndReadLines`. */
export const sendForLines = postFileAndReadLines
