import { once } from 'node:events'
import { createServer, request } from 'node:http'

/** A round-robin proxy: sends each request, unchanged, to the next port. */
export async function alternate(ports) {
  let turn = 0
  const server = createServer((incoming, outgoing) => {
    const { method, url: path, headers } = incoming
    const port = ports[turn++ % ports.length]
    const onward = request({ host: '127.0.0.1', port, method, path, headers }, (reply) => {
      outgoing.writeHead(reply.statusCode, reply.rawHeaders)
      reply.on('error', () => outgoing.destroy()).pipe(outgoing)
    })
    incoming.pipe(onward.on('error', () => outgoing.destroy()))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { port: server.address().port, close: () => server.close().closeAllConnections() }
}
