import { connect } from '../../server/db/connect'
import { alternate } from './balancer'
import { createStorage } from './database'
import { ENTRY, freePort, halt, launch } from './process'

/**
 * The production build on a free loopback port, with a database of its own unless it is given another's `storage`.
 * On PostgreSQL it is two processes, started at once, that take the requests in turn.
 * `db` is a second connection to that database, for arranging and checking.
 */
export async function startServer(settings = {}, sharedStorage = undefined, entry = ENTRY) {
  const storage = sharedStorage ?? await createStorage()
  const ports = await Promise.all(Array.from({ length: storage.databaseUrl ? 2 : 1 }, freePort))
  const balancer = ports.length > 1 ? await alternate(ports) : undefined
  const url = `http://127.0.0.1:${balancer?.port ?? ports[0]}`
  const env = { HOST: '127.0.0.1', PORT: String(ports[0]), SITE_URL: url, TZ: 'UTC', ...storage.env, ...settings }
  let output = ''
  let children = []
  const haltAll = signal => Promise.all(children.map(child => halt(child, signal)))

  async function launchAll(command = [process.execPath, entry]) {
    const launches = await Promise.allSettled(ports.map(port =>
      launch({ ...env, PORT: settings.PORT ?? String(port) }, chunk => output += chunk, command)))
    children = launches.flatMap(({ value }) => value ?? [])
    const failure = launches.find(({ reason }) => reason)
    if (!failure) return
    await haltAll('SIGKILL')
    balancer?.close()
    throw failure.reason
  }

  await launchAll()
  const db = connect(storage)
  return {
    url,
    env,
    db,
    storage,
    output: () => output,
    children: () => children,
    halt: haltAll,
    async restart(signal = 'SIGKILL', command = undefined) {
      await haltAll(signal)
      await launchAll(command)
    },
    async stop() {
      await haltAll('SIGKILL')
      balancer?.close()
      await db.destroy()
      if (!sharedStorage) await storage.remove()
    },
  }
}
