import { cpus } from 'node:os'
import { script, tap } from './browser'
import { generateProducts, shopifyCsv } from './catalog'
import { measureImport } from './import'
import { lighthouse } from './lighthouse'
import { call, percentile, rateOf, timesOf } from './load'
import { orders } from './orders'
import { report } from './report'
import { DATABASES, withBarePage, withShop } from './servers'
import { customerWithCart, queueAtCheckout, variedPaths } from './visits'
import { waits } from './waits'
import { workers } from './workers'

const ROUNDS = 3
const SECONDS = 5
const CALLS = 300

/** The pages are measured in turn, so that a machine which slows down affects all. The first round is a warm-up. */
async function rates(): Promise<void> {
  const products = generateProducts(1000)
  const { listing, product } = variedPaths(products)
  await withBarePage(bare => withShop(products, undefined, async ({ port }) => {
    const headers = await customerWithCart(port)
    const pages = Object.entries({
      'Bare page': () => call(bare.port, { path: '/' }),
      'Listing, signed in with a cart': () => call(port, { path: listing(), headers }),
      'Product, signed in with a cart': () => call(port, { path: product(), headers }),
      'Listing, no session': () => call(port, { path: listing() }),
      'Product, no session': () => call(port, { path: product() }),
    }).map(([name, work]) => ({ name, work, rounds: [] as number[] }))
    // The warm-up is too short to put every product into the page cache.
    await timesOf(products.length, () => call(port, { path: product() }))
    for (let round = 0; round <= ROUNDS; round++) {
      for (const { work, rounds } of pages) rounds.push(await rateOf(round ? SECONDS : 2 * SECONDS, work))
    }

    const medians = pages.map(({ rounds }) => percentile(rounds.slice(1), 50))
    report('1,000 products, SQLite', 'pages/s', '× bare')
    for (const [index, { name }] of pages.entries()) {
      report(name, Number(medians[index]), Number(medians[index]) / Number(medians[0]))
    }
  }))
}

/** With a session, and with no query asked twice, so that nothing comes from a cache. */
async function latency(): Promise<void> {
  for (const [database, url] of DATABASES) {
    for (const size of [1000, 10_000, 100_000]) {
      const products = generateProducts(size)
      const { filtered, search, product } = variedPaths(products)
      await withShop(products, url, async ({ port, firstPageMs }) => {
        const headers = await customerWithCart(port)
        const kinds = Object.entries({ 'Filtered listing': filtered, 'Search': search, 'Product': product })
        for (const [, path] of kinds) await timesOf(CALLS, () => call(port, { path: path(), headers }))
        report(`\n${size.toLocaleString('en')} products, ${database}`, 'median ms', '95% ms')
        for (const [name, path] of kinds) {
          const times = await timesOf(CALLS, () => call(port, { path: path(), headers }))
          report(name, percentile(times, 50), percentile(times, 95))
        }
        report('Start to first page', firstPageMs)
      })
    }
  }
}

async function memory(): Promise<void> {
  const products = generateProducts(10_000)
  const paths = Object.values(variedPaths(products))
  await withShop(products, undefined, async ({ port, residentMb }) => {
    const visitors = [await customerWithCart(port), {}, {}]
    let [turn, peak] = [0, 0]
    const watch = setInterval(() => peak = Math.max(peak, residentMb()), 250)
    await rateOf(60, () => call(port, {
      path: paths[++turn % paths.length]?.() ?? '/',
      headers: visitors[turn % visitors.length],
    }))
      .finally(() => clearInterval(watch))
    report('Peak memory, 10,000 products, MB', peak)
  })
}

async function checkouts(): Promise<void> {
  for (const [database, url] of DATABASES) {
    await withShop(generateProducts(1000), url, async ({ port }) => {
      report(`Checkouts/s, ${database}`, await rateOf(60, await queueAtCheckout(port, 2000)))
    })
  }
}

function imports(): void {
  report('Import into SQLite', 'seconds', 'peak MB')
  for (const variants of [10_000, 100_000]) {
    const { seconds, peakMb } = measureImport(shopifyCsv(generateProducts(variants / 4)))
    report(`${variants.toLocaleString('en')} variants`, seconds, peakMb)
  }
}

const PARTS = new Map(Object.entries({
  tap, script, lighthouse, rates, workers, latency, memory, orders, waits, checkouts, imports,
}))
const wanted = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()]
if (!wanted.every(name => PARTS.has(name))) throw new Error(`The parts are ${[...PARTS.keys()].join(', ')}.`)

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`)
if (!DATABASES.has('PostgreSQL')) console.log('For PostgreSQL too, run: scripts/with-postgres.sh npm run bench')
for (const name of wanted) {
  console.log()
  await PARTS.get(name)?.()
}
