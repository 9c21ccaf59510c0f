import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { createServer } from 'node:net'
import { resolve } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { connect } from '#server/db/connect'
import { writeSetting } from '#server/domain/settings/stored-settings'
import { visitor } from '../support/client'
import { createStorage } from '../support/database'
import { ENTRY } from '../support/process'
import { addProduct, changeVariant } from '../support/shop'

const COMMAND = [resolve('bin/bodega.mjs'), 'start']
const eventually = check => vi.waitFor(check, { timeout: 60_000 })
const kill = ({ pid }) => process.kill(pid, 'SIGKILL')

/** Two workers on a port that the system picks, in a process group of their own. */
async function launch(settings = {}, args = [ENTRY]) {
  const storage = await createStorage()
  const env = { ...storage.env, HOST: '127.0.0.1', PORT: '0', WORKERS: '2', ...settings }
  const primary = spawn(process.execPath, args, { env, detached: true })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) primary[stream].on('data', text => output[stream] += text)
  // The workers share the primary's output, so it closes only when they have all exited too.
  const ended = once(primary, 'close').then(([status]) => ({ status, stderr: output.stderr }))
  const db = connect(storage)
  onTestFinished(async () => {
    primary.kill('SIGKILL')
    await Promise.all([ended, db.destroy()])
    await storage.remove()
  })

  const logged = (msg, count) => eventually(() => {
    const lines = output.stdout.split('\n').filter(line => line.endsWith(`"msg":"${msg}"}`))
    expect(lines.length, output.stderr).toBeGreaterThanOrEqual(count)
    return lines.map(line => JSON.parse(line))
  })
  const urls = () => [...new Set(output.stdout.match(/(?<=Listening on )\S+/g))]
  return { primary, db, ended, urls, logged, started: count => logged('worker started', count) }
}

/** On a new connection each time, so that the workers take turns. */
async function get(url) {
  const [reply] = await once(request(url, { agent: false }).end(), 'response')
  return JSON.parse(Buffer.concat(await reply.toArray()))
}

it.each([
  ['index.mjs', [ENTRY]],
  ['bodega start', COMMAND],
])('serves a new database through %s, and every worker shows a change at once', async (_, args) => {
  const { db, started, urls } = await launch({}, args)
  expect((await started(2)).map(({ worker }) => worker)).toEqual([1, 2])
  expect(urls()).toHaveLength(1)

  const prices = async () => (await Promise.all([1, 2, 3, 4].map(() => get(`${urls()[0]}/api/products`))))
    .map(({ items }) => items[0].price)
  const variant = await addProduct(db, { price: 1000 })
  expect(await prices()).toEqual([1000, 1000, 1000, 1000])
  await changeVariant(db, variant, { price: 700 })
  expect(await prices()).toEqual([700, 700, 700, 700])
})

it.each([
  ['SIGTERM', 'the primary', 1],
  ['SIGINT', 'the process group', -1],
])('finishes requests in flight after %s to %s, and exits with 0', async (signal, _, sign) => {
  const { primary, db, ended, started, urls } = await launch()
  await started(2)
  const body = JSON.stringify({ variantId: await addProduct(db), quantity: 3 })
  const headers = { 'expect': '100-continue', 'content-length': body.length }
  const slow = [1, 2].map(() => request(`${urls()[0]}/api/cart/lines`, { method: 'POST', headers, agent: false }))
  await Promise.all(slow.map(call => once(call, 'continue')))
  const answered = Promise.all(slow.map(call => once(call, 'response')))

  process.kill(sign * primary.pid, signal)
  const isServed = () => fetch(`${urls()[0]}/api/health`, { signal: AbortSignal.timeout(1000) })
    .then(() => true, () => false)
  await eventually(async () => expect(await isServed()).toBe(false))
  for (const call of slow) call.end(body)

  expect((await answered).map(([reply]) => reply.resume().statusCode)).toEqual([200, 200])
  expect(await ended).toEqual({ status: 0, stderr: '' })
})

it('leaves no worker behind when the primary is killed', async () => {
  const { primary, ended, started, urls } = await launch()
  await started(2)
  kill(primary)
  await ended
  await expect(get(`${urls()[0]}/api/health`)).rejects.toThrow('ECONNREFUSED')
})

it('replaces workers that die together, on the same port', async () => {
  const { started, urls } = await launch()
  for (const worker of await started(2)) kill(worker)
  await started(4)
  expect(urls()).toHaveLength(1)
  expect((await visitor(urls()[0]).get('/api/health')).status).toBe(200)
})

it('runs the jobs in the first worker alone, and then in its replacement', async () => {
  const { db, started, urls } = await launch()
  const [first, second] = await started(2)
  // The clean-up job deletes this. It runs when its worker starts, and then not for an hour.
  await db.insertInto('throttles').values({ key_hash: 'expired', attempts: 1, resets_at: 1 }).execute()
  const expired = () => db.selectFrom('throttles').select('key_hash').execute()

  kill(second)
  await started(3)
  await Promise.all([1, 2].map(() => get(`${urls()[0]}/api/products`)))
  expect(await expired()).toHaveLength(1)
  kill(first)
  await eventually(async () => expect(await expired()).toEqual([]))
})

it('tries a replacement again while another worker serves, and exits when none is left', async () => {
  const { db, ended, started, logged, urls } = await launch({ CURRENCY: 'USD' })
  const [first, second] = await started(2)
  // No worker starts on prices in another currency.
  await addProduct(db)
  await writeSetting(db, 'currency', 'EUR')

  kill(second)
  await logged('worker exited', 3)
  expect(await get(`${urls()[0]}/api/health`)).toEqual({ status: 'ok' })
  kill(first)
  expect(await ended).toEqual({ status: 1, stderr: expect.stringContaining('CURRENCY is USD') })
})

it('exits with one message when its port is taken', async () => {
  const other = createServer().listen(0, '127.0.0.1')
  await once(other, 'listening')
  onTestFinished(() => void other.close())
  const { ended } = await launch({ PORT: String(other.address().port) })
  expect(await ended).toEqual({
    status: 1,
    stderr: expect.stringMatching(/^Bodega cannot start\. Check HOST and PORT: .*EADDRINUSE.*\n$/),
  })
})

it('warns that it is one process where it was started without a primary', async () => {
  const { primary, ended, urls } = await launch({}, [ENTRY.replace('index.mjs', 'server.mjs')])
  await eventually(() => get(`${urls()[0]}/api/health`))
  primary.kill('SIGTERM')
  expect(await ended).toEqual({ status: 0, stderr: expect.stringMatching(/^WORKERS is ignored/) })
})
