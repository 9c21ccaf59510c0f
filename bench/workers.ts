import { availableParallelism } from 'node:os'
import { MAX_WORKERS } from '../server/settings'
import { generateProducts } from './catalog'
import { call, percentile, rateOf } from './load'
import { report } from './report'
import { withShop } from './servers'
import { customerWithCart, variedPaths } from './visits'

const ROUNDS = 5
const SECONDS = 3
const WARM_UP_SECONDS = 12
/** Each `rateOf` opens 8 connections, which keep about four workers busy. */
const WORKERS_PER_LOAD = 4

interface Shop {
  count: number
  pagesPerSecond: (seconds: number) => Promise<number>
  rounds: number[]
}

/** Runs the work while a shop is open for each count of workers. */
function withShops([count, ...rest]: number[], work: (shops: Shop[]) => Promise<void>): Promise<void> {
  if (!count) return work([])
  const products = generateProducts(1000)
  const { listing } = variedPaths(products)
  return withShop(products, undefined, async ({ port }) => {
    const headers = await customerWithCart(port)
    async function pagesPerSecond(seconds: number): Promise<number> {
      const loads = Array.from({ length: Math.ceil(Number(count) / WORKERS_PER_LOAD) }, () =>
        rateOf(seconds, () => call(port, { path: listing(), headers })))
      return (await Promise.all(loads)).reduce((sum, rate) => sum + rate)
    }
    await withShops(rest, others => work([{ count, pagesPerSecond, rounds: [] }, ...others]))
  }, { settings: { WORKERS: String(count) } })
}

/** The shops are measured in turn, so that a machine which slows down affects all. The load needs a core's time too. */
export function workers(): Promise<void> {
  const counts = [...new Set([1, 2, Math.min(availableParallelism(), MAX_WORKERS)])]
  return withShops(counts, async (shops) => {
    for (const { pagesPerSecond } of shops) await pagesPerSecond(WARM_UP_SECONDS)
    for (let round = 0; round < ROUNDS; round++) {
      for (const { pagesPerSecond, rounds } of shops) rounds.push(await pagesPerSecond(SECONDS))
    }

    const medians = shops.map(({ rounds }) => percentile(rounds, 50))
    report('Listing, signed in with a cart', 'pages/s', '× 1 worker')
    for (const [at, { count }] of shops.entries()) {
      report(`WORKERS=${count}`, Number(medians[at]), Number(medians[at]) / Number(medians[0]))
    }
  })
}
