import { once } from 'node:events'
import { createServer } from 'node:http'

const SCRIPT = `{
  const { origin } = new URL(document.currentScript.src)
  fetch(origin + '/event')
  new Image().src = origin + '/pixel.gif'
}`

/** Stands in for an analytics service: a script that reports back with a fetch and an image. */
export async function startOtherHost() {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request.url)
    response.writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' }).end(SCRIPT)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, stop: () => server.close() }
}
