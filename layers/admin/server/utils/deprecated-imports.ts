// The released `#server/utils/imports`. It cannot share the app's deprecated.ts, since Nitro has its own auto-imports.
import { importInWorker } from './import-in-worker'

/** @deprecated Use `importInWorker`. */
export const importApart = importInWorker
