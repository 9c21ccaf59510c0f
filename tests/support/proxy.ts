import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'

export interface Proxy {
  /** The same database, through the proxy. */
  url: string
  /** Drops all traffic from now on without closing the connections, like a cut cable. */
  goSilent: () => void
  /** New connections work again. Those from before stay silent, as after a failover. */
  comeBack: () => void
  close: () => void
}

/** A loopback TCP proxy in front of a PostgreSQL server. */
export async function startProxy(databaseUrl: string): Promise<Proxy> {
  const url = new URL(databaseUrl)
  const target = { host: url.hostname, port: Number(url.port || 5432) }
  const sockets: Socket[] = []
  const live = new Set<Socket>()
  let silent = false

  function relay(from: Socket, to: Socket): void {
    sockets.push(from)
    live.add(from)
    from.on('data', chunk => live.has(from) && to.write(chunk))
    for (const event of ['end', 'error']) from.on(event, () => live.has(from) && to.end())
  }

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    if (silent) return void sockets.push(client.on('error', () => undefined))
    const database = connect({ ...target, noDelay: true })
    relay(client, database)
    relay(database, client)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = server.address()
  if (!address || typeof address === 'string') throw new Error('The proxy has no port.')
  url.host = `127.0.0.1:${address.port}`

  return {
    url: url.href,
    goSilent() {
      silent = true
      live.clear()
    },
    comeBack: () => void (silent = false),
    close() {
      server.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}
