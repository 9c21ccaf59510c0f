import { get } from 'node:http'
import { DAY_MS } from '../shared/days'
import { generateProducts } from './catalog'
import { ORDERS } from './history'
import { call, percentile, timesOf } from './load'
import { SCREENS, withOldShop } from './merchant'
import { report } from './report'
import type { Server } from './servers'
import { customerWithCart, variedPaths } from './visits'

// A shopper with a cart opens one product after another while a task runs, and then as many again with no task. A round
// keeps the longest page of each, and a figure is the median of the rounds. So a wait that the task causes is in every
// round and counts, and a hiccup of the machine is in one and does not.

const PRODUCTS = 50_000
const WARM_UP = 300
const ROUNDS = 7
/** A download repeats one step, so a round takes all that comes before its first byte, and then this much. */
const DOWNLOAD_MS = 500

type Work = () => Promise<unknown>

function beginDownload(port: number, path: string, headers: Record<string, string>): Promise<void> {
  return new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, path, agent: false }
    get({ ...options, headers: { 'accept-encoding': 'gzip', ...headers } }, (reply) => {
      if (reply.statusCode !== 200) reject(new Error(`${path} answered ${reply.statusCode}.`))
      setTimeout(() => reply.destroy(), DOWNLOAD_MS)
      reply.resume().on('close', resolve)
    }).on('error', reject)
  })
}

async function timesDuring(task: Work, page: Work): Promise<number[]> {
  const times: number[] = []
  let isRunning = true
  async function browse(): Promise<void> {
    while (isRunning) times.push(...await timesOf(1, page))
  }
  await Promise.all([task().finally(() => isRunning = false), browse()])
  return times
}

async function reportWait(name: string, task: Work, page: Work): Promise<void> {
  const [during, without]: [number[], number[]] = [[], []]
  while (during.length < ROUNDS) {
    const times = await timesDuring(task, page)
    during.push(Math.max(...times))
    // The server takes a moment to notice that a download was broken off.
    await timesOf(2, page)
    without.push(Math.max(...await timesOf(times.length, page)))
  }
  const [duringMs, withoutMs] = [percentile(during, 50), percentile(without, 50)]
  report(name, duringMs, withoutMs, duringMs - withoutMs)
}

/** One run, so its longest page may be the machine's doing. */
async function reportWholeFeed({ port, residentMb }: Server, page: Work): Promise<void> {
  const [start, restingMb] = [performance.now(), residentMb()]
  let peakMb = restingMb
  const times: number[] = []
  // Asking for the memory blocks this process, so it is done between two pages.
  await timesDuring(() => call(port, { path: '/feed.xml' }), async () => {
    times.push(...await timesOf(1, page))
    if (times.length % 10 === 0) peakMb = Math.max(peakMb, residentMb())
  })
  report('Whole feed, seconds', (performance.now() - start) / 1000)
  report('Growth of memory, MB', peakMb - restingMb)
  report('Pages then: median, 99%, longest', ...[50, 99, 100].map(percent => percentile(times, percent)))
}

/** On SQLite, whose queries block the process. */
export async function waits(): Promise<void> {
  const products = generateProducts(PRODUCTS)
  const { product } = variedPaths(products)
  const lastMonth = new Date(Date.now() - 31 * DAY_MS).toISOString().slice(0, 7)
  const downloads = {
    'Export of orders': '/api/admin/export/orders',
    'Export of products': '/api/admin/export/products',
    'Export for the accountant': `/api/admin/invoices/export?month=${lastMonth}`,
    'Feed': '/feed.xml',
  }

  await withOldShop(products, undefined, async (server, merchant) => {
    const { port } = server
    const headers = await customerWithCart(port)
    const page = (): Promise<unknown> => call(port, { path: product(), headers })
    await timesOf(WARM_UP, page)

    console.log(`${PRODUCTS.toLocaleString('en')} products and ${ORDERS.toLocaleString('en')} orders, SQLite`)
    // First, since memory that another task has taken would hide the feed's.
    await reportWholeFeed(server, page)
    report('A shopper’s longest page, ms', 'during', 'without', 'longer by')
    for (const [name, path] of Object.entries(SCREENS)) {
      await reportWait(name, () => call(port, { path, headers: merchant }), page)
    }
    for (const [name, path] of Object.entries(downloads)) {
      await reportWait(name, () => beginDownload(port, path, merchant), page)
    }
  })
}
