import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { visitor } from '../support/client'
import { startServer } from '../support/server'
import { docsCases } from './cases/docs'
import { hotUpdateCase } from './cases/hot-update'
import { inspectorCases } from './cases/inspector'
import { languageCases } from './cases/languages'
import { navigationCases } from './cases/navigation'
import { otherHostCases } from './cases/other-hosts'
import { isCached, pageCacheCases } from './cases/page-cache'
import { redirectCases } from './cases/redirects'
import { releasedCases } from './cases/released'
import { routeCases } from './cases/routes'
import { withoutReviewsCase } from './cases/without-reviews'
import { createFork } from './copy'
import { startDevServer } from './dev-server'
import { startOtherHost } from './other-host'

// One file, so that the fork is built once. The objects are filled in before the first test.
const fork = {}
const hosts = {}

beforeAll(async () => {
  Object.assign(fork, createFork())
  Object.assign(hosts, { analytics: await startOtherHost(), chat: await startOtherHost() })
})

afterAll(() => {
  for (const host of Object.values(hosts)) host.stop()
  fork.remove?.()
})

function settings() {
  return {
    LANGUAGES: 'en,de,sv',
    THIRD_PARTY_HOSTS: `https://analytics.example,${hosts.analytics.origin}`,
    NUXT_PUBLIC_ANALYTICS_HOST: hosts.analytics.origin,
    NUXT_PUBLIC_CHAT_HOST: hosts.chat.origin,
  }
}

function commonCases(shop, { dev }) {
  pageCacheCases(shop, { dev })
  routeCases(shop)
  navigationCases(shop)
  otherHostCases(shop, { dev, hosts })
  releasedCases(shop)
  inspectorCases(shop)
  languageCases(shop)
  redirectCases(shop)
}

describe('before any build, the bodega command', () => {
  const bodega = (...args) => fork.run(['node', 'bin/bodega.mjs', ...args], { DATA_DIR: '.unbuilt' })

  it('imports', async () => {
    fork.write('.products.csv', 'Title,Price\nMug,12.50\n')
    expect(await bodega('import', '.products.csv')).toEqual({ status: 0, output: expect.stringMatching(/^Imported 1/) })
  })

  it('says to build before it serves', async () => {
    expect(await bodega('start')).toEqual({ status: 1, output: expect.stringMatching(/^.*npm run build.*\n$/) })
  })
})

describe('the production build, without layers/reviews', () => {
  const shop = {}
  const start = (more, storage) =>
    startServer({ DEMO: 'true', ...settings(), ...more }, storage, join(fork.dir, '.output/server/index.mjs'))

  beforeAll(async () => {
    fork.remove('layers/reviews')
    const { status, output } = await fork.run(['npm', 'run', 'build'])
    if (status !== 0) throw new Error(`The fork does not build:\n${output}`)
    Object.assign(shop, await start())
  })
  afterAll(async () => {
    await shop.stop?.()
    fork.restore('layers/reviews')
  })

  commonCases(shop, { dev: false })
  docsCases(shop, fork, { start, hosts })
  withoutReviewsCase(start)

  it.each(['PAGE_CACHE', 'NUXT_PAGE_CACHE'])('caches no page with %s=false', async (name) => {
    const uncached = await start({ [name]: 'false' })
    onTestFinished(uncached.stop)
    expect(await isCached(uncached, '/products')).toBe(false)
  })
})

describe('the development server', () => {
  const shop = {}
  const linesWith = text => shop.output().split('\n').filter(line => line.includes(text)).join('\n')

  beforeAll(async () => void Object.assign(shop, await startDevServer(fork, settings())))
  afterAll(() => shop.stop?.())

  commonCases(shop, { dev: true })

  it('has the samples, Nuxt’s DevTools, and prints a way into the back office', async () => {
    const [, email, password] = /Sign in as (\S+), with the password (\S+)/.exec(shop.output())
    const admin = visitor(shop.url)
    await admin.signIn(email, password)
    expect((await admin.get('/api/admin/products')).body.total).toBe(48)
    expect((await admin.get('/__nuxt_devtools__/client/')).body).toContain('devtools')
  })

  it('says which page is not cached', async () => {
    for (const path of ['/greet/nothing', '/greet/useCookie']) await visitor(shop.url).get(path)
    await expect.poll(() => linesWith('is not cached')).toContain('/greet/useCookie')
    expect(linesWith('is not cached')).not.toContain('/greet/nothing')
  })

  it('warns of a script that production would block', async () => {
    await visitor(shop.url).get('/tracked')
    await expect.poll(() => linesWith('THIRD_PARTY_HOSTS')).toContain(hosts.chat.origin)
    expect(linesWith('THIRD_PARTY_HOSTS')).not.toContain(hosts.analytics.origin)
  })

  // Last, since it edits the fork's files.
  hotUpdateCase(shop, fork)
})
