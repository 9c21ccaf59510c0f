import { generateProducts } from './catalog'
import { ORDERS } from './history'
import { call, percentile, timesOf } from './load'
import { SCREENS, withOldShop } from './merchant'
import { report } from './report'
import { DATABASES } from './servers'
import { customerWithCart, variedPaths } from './visits'

const WARM_UP = 200
const ROUNDS = 15

/** Each call of a screen follows a signed-in listing page, so that a machine which slows down affects both. */
export async function orders(): Promise<void> {
  const products = generateProducts(1000)
  const { listing } = variedPaths(products)
  for (const [database, url] of DATABASES) {
    await withOldShop(products, url, async ({ port }, merchant) => {
      const headers = await customerWithCart(port)
      const page = (): Promise<unknown> => call(port, { path: listing(), headers })
      await timesOf(WARM_UP, page)

      const pageTimes: number[] = []
      const screenTimes = new Map(Object.keys(SCREENS).map((name): [string, number[]] => [name, []]))
      for (let round = 0; round < ROUNDS; round++) {
        for (const [name, path] of Object.entries(SCREENS)) {
          pageTimes.push(...await timesOf(1, page))
          screenTimes.get(name)?.push(...await timesOf(1, () => call(port, { path, headers: merchant })))
        }
      }

      const pageMs = percentile(pageTimes, 50)
      report(`${ORDERS.toLocaleString('en')} orders, ${database}`, 'median ms', '× listing')
      report('Listing, signed in with a cart', pageMs, 1)
      for (const [name, times] of screenTimes) report(name, percentile(times, 50), percentile(times, 50) / pageMs)
    })
  }
}
