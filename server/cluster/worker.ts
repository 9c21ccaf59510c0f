// What a worker and the primary process tell each other.

/** An environment variable that the primary sets. Workers count from 1, and a replacement keeps the number. */
export const WORKER_NUMBER = 'BODEGA_WORKER'
export const READY = 'bodega:ready'

/** Undefined if this process is no worker, but the whole shop. */
export function workerNumber(): number | undefined {
  return Number(process.env[WORKER_NUMBER]) || undefined
}

/** Tells the primary, if there is one, that the settings are right and the database is migrated. */
export function reportReady(): void {
  if (workerNumber()) process.send?.(READY)
}
