// Loaded into the server, to report on a signal how many bytes of data its heap holds.
import { json } from 'node:stream/consumers'
import { setTimeout as pause } from 'node:timers/promises'
import { getHeapSnapshot } from 'node:v8'

// The compiler's own memory grows for thousands of pages, and would hide a small leak in `heapUsed`.
const NOT_DATA = ['code', 'object shape', 'hidden']

// An open connection or a log write holds the last page that it served, 100 kB or more, and how many do so is chance.
const IN_FLIGHT = ['TCPSocketWrap', 'FSReqCallback']

/** Waits until the idle connections have closed, which takes a few seconds. */
async function untilIdle() {
  while (process.getActiveResourcesInfo().some(kind => IN_FLIGHT.includes(kind))) await pause(50)
}

async function dataBytes() {
  const { snapshot: { meta }, nodes } = await json(getHeapSnapshot())
  const [typeAt, sizeAt] = ['type', 'self_size'].map(field => meta.node_fields.indexOf(field))
  let bytes = 0
  for (let node = 0; node < nodes.length; node += meta.node_fields.length) {
    if (!NOT_DATA.includes(meta.node_types[typeAt][nodes[node + typeAt]])) bytes += nodes[node + sizeAt]
  }
  return bytes
}

process.on('SIGUSR2', async () => {
  await untilIdle()
  console.error(`heap=${await dataBytes()};`)
})
