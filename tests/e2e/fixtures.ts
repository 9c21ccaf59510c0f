import { test as base, expect } from '@playwright/test'
import { signInAsAdmin } from '../support/admin'
import { ENTRY } from '../support/process'
import { startServer } from '../support/server'

export { expect }

const DEPLOYED = process.env.BASE_URL || undefined
const FAILED_REPLY = /^Failed to load resource: the server responded with a status of (\d+)/

export const test = base.extend({
  // The inspector is off, as in a real shop. Its own tests turn it on.
  settings: { DEMO: 'true', NUXT_INSPECTOR: 'false' },
  entry: ENTRY,

  /** By settings. Were those a worker's option, Playwright would start a new worker and browser for each. */
  servers: [async ({}, use) => {
    const servers = new Map()
    await use(servers)
    await Promise.all([...servers.values()].map(server => server.stop()))
  }, { scope: 'worker' }],

  /** The sample shop in production mode. A worker's tests share it, so each brings its own customers and products. */
  shop: async ({ servers, settings, entry }, use) => {
    const key = JSON.stringify([settings, entry])
    if (!servers.has(key)) servers.set(key, await startServer(settings, undefined, entry))
    await use(servers.get(key))
  },

  baseURL: DEPLOYED ?? (({ shop }, use) => use(shop.url)),

  /**
   * Fails every test in which any tab logs an error, warning or hydration message, or throws. A call to another host
   * is logged too, since this browser can reach none.
   * The browser logs each failed reply too, so a test names those that it means to cause: `allowStatus(404)`.
   */
  allowStatus: [async ({ context }, use) => {
    const allowed = new Set()
    const faults = []

    context.on('console', (message) => {
      const text = message.text()
      if (allowed.has(Number(FAILED_REPLY.exec(text)?.[1]))) return
      if (['error', 'warning'].includes(message.type()) || /hydrat/i.test(text)) {
        faults.push(`${message.type()}: ${text} (${message.location().url})`)
      }
    })
    context.on('weberror', thrown => faults.push(`uncaught: ${thrown.error().stack}`))

    await use((...statuses) => statuses.forEach(status => allowed.add(status)))
    expect(faults, 'faults in the browser').toEqual([])
  }, { auto: true }],
})

export function hydrated(page) {
  return page.locator('[data-hydrated]').waitFor()
}

/** A full page load that waits for hydration. Returns the server's response. */
export async function open(page, path) {
  const reply = await page.goto(path)
  await hydrated(page)
  return reply
}

export function reload(page) {
  return page.reload().then(() => hydrated(page))
}

/** A list that grows with each API call that the page makes from now on, such as `GET /api/cart`. */
export function recordApiCalls(page) {
  const calls = []
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url())
    if (pathname.startsWith('/api/')) calls.push(`${request.method()} ${pathname}${search}`)
  })
  return calls
}

/** Delays the response to the next matching request until `release` is called. `asked` resolves with the request. */
export async function holdReply(page, url) {
  let release, heard, finished
  const [released, asked, done] = [r => release = r, r => heard = r, r => finished = r].map(keep => new Promise(keep))
  await page.route(url, async (route) => {
    const response = await route.fetch()
    heard(route.request())
    await released
    await route.fulfill({ response })
    finished()
  }, { times: 1 })
  return {
    asked,
    /** Resolves after the page has received the response and has had a frame to draw it. */
    async release() {
      release()
      await done
      await page.evaluate(() => fetch('/api/health').then(() => new Promise(requestAnimationFrame)))
    },
  }
}

/** For tests that would disturb others: `empty` is a separate shop, with its administrator signed in. */
export const testInEmptyShop = test.extend({
  empty: async ({ page }, use) => {
    const shop = await startServer()
    await signInAsAdmin(page, shop)
    await use(shop)
    await page.close()
    await shop.stop()
  },
})
