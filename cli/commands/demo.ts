import { get } from 'node:http'
import { isIPv6 } from 'node:net'
import { setTimeout as pause } from 'node:timers/promises'
import { defineCommand } from 'citty'
import { knownLanguages } from '../../server/catalogs'
import { appointAdministrator, SAMPLE_ADMIN } from '../../server/domain/accounts/administrators'
import { SetupError } from '../../server/settings'
import { serve, tryPort } from '../serve'
import { checkShop, withShop } from '../shop'
import { strictArgs } from '../strict-args'

const LOOPBACK = '127.0.0.1'
const START_TIMEOUT_MS = 60_000

async function firstFreePort(host: string): Promise<number> {
  let port = 3000
  // Another program on IPv6's loopback would answer for "localhost" in our place.
  const freeOnIPv6 = (): Promise<unknown> => tryPort(port, '::1').catch(() => true)
  while (!await tryPort(port, host) || !await freeOnIPv6()) port++
  return port
}

// Not fetch, which refuses ports such as 6000.
function isHealthy(host: string, port: string | undefined): Promise<boolean> {
  return new Promise((resolve) => {
    get({ host, port, path: '/api/health', agent: false }, reply => resolve(reply.resume().statusCode === 200))
      .on('error', () => resolve(false))
  })
}

export const demoCommand = defineCommand({
  meta: { name: 'demo', description: 'Serve the sample shop on this machine' },
  plugins: [strictArgs],
  async run() {
    const { env } = process
    env.DEMO = 'true'
    env.LANGUAGES ||= knownLanguages().join()
    env.HOST ||= LOOPBACK
    env.PORT ||= String(await firstFreePort(env.HOST))
    await checkShop()
    await serve()

    const host = ['0.0.0.0', '::'].includes(env.HOST) ? LOOPBACK : env.HOST
    const deadline = Date.now() + START_TIMEOUT_MS
    while (!await isHealthy(host, env.PORT)) {
      if (Date.now() > deadline) throw new SetupError('The shop did not come up within a minute. Its log is above.')
      await pause(100)
    }
    const name = host === LOOPBACK ? 'localhost' : host
    const address = env.SITE_URL || `http://${isIPv6(name) ? `[${name}]` : name}:${env.PORT}`
    // Only now, so that a demo which fails to start does not lock out one that is running.
    const password = await withShop(db => appointAdministrator(db, SAMPLE_ADMIN))
    console.log(`
  The sample shop is open at ${address}
  Its back office is at /admin. Sign in as ${SAMPLE_ADMIN}, with the password ${password}
  Press Ctrl+C to close it.
`)
  },
})
