import { setTimeout as pause } from 'node:timers/promises'
import type { Database } from './db/tables'
import { cleanUp } from './domain/accounts/clean-up'
import { applyDuePrices } from './domain/catalog/due-prices'
import { retryRefunds } from './domain/fulfilment/refund'
import { deliverMail } from './domain/notifications/deliver'
import { paymentProviders } from './domain/payment-providers/providers'
import { expireHolds } from './domain/payments/holds'
import { expireInvoices, remindOfInvoices } from './domain/payments/invoices'
import { log } from './log'
import type { Settings } from './settings'

export interface Job {
  name: string
  /** Milliseconds from the end of one run to the start of the next. */
  interval: number
  /**
   * Of several workers, only the first runs the jobs. But shops on other machines may share the database, so a job must
   * be safe to run in parallel. A long one stops when `closing` aborts.
   */
  run: (db: Database, settings: Settings, closing: AbortSignal) => Promise<unknown>
}

const HOUR_MS = 60 * 60 * 1000

export const JOBS: Job[] = [
  {
    name: 'holds',
    interval: 30_000,
    run: (db, settings, closing) => expireHolds(db, paymentProviders(settings), closing),
  },
  {
    name: 'refunds',
    interval: 30_000,
    run: (db, settings, closing) => retryRefunds(db, paymentProviders(settings), closing),
  },
  { name: 'mail', interval: 1000, run: deliverMail },
  // A request does this too. The job is for the price history of a shop that has no visitor just then.
  { name: 'sales', interval: 30_000, run: applyDuePrices },
  { name: 'invoices', interval: HOUR_MS, run: (db, _settings, closing) => expireInvoices(db, closing) },
  { name: 'reminders', interval: HOUR_MS, run: (db, _settings, closing) => remindOfInvoices(db, closing) },
  { name: 'clean-up', interval: HOUR_MS, run: (db, _settings, closing) => cleanUp(db, closing) },
]

async function repeat(job: Job, db: Database, settings: Settings, closing: AbortSignal): Promise<void> {
  while (!closing.aborted) {
    try {
      await job.run(db, settings, closing)
    }
    catch (error) {
      log.error({ job: job.name, err: error }, 'job failed, and will run again')
    }
    // The pause rejects only to say that the shop is closing.
    await pause(job.interval, undefined, { ref: false, signal: closing }).catch(() => undefined)
  }
}

/** Runs each job at once, and then at its interval. Returns a function that stops them and waits for running ones. */
export function startJobs(jobs: Job[], db: Database, settings: Settings): () => Promise<void> {
  const closing = new AbortController()
  const running = jobs.map(job => repeat(job, db, settings, closing.signal))
  return async () => {
    closing.abort()
    await Promise.all(running)
  }
}
