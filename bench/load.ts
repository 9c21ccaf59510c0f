import { Agent, type IncomingHttpHeaders, request } from 'node:http'

const CONNECTIONS = 8
const agent = new Agent({ keepAlive: true, timeout: 4000 })

export interface Call {
  path: string
  headers?: Record<string, string>
  body?: object
}

/** Asks for compression as a browser does, and reads the whole reply. Anything but 200 ends the benchmark. */
export function call(port: number, { path, headers, body }: Call): Promise<IncomingHttpHeaders> {
  return new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, path, agent, method: body ? 'POST' : 'GET' }
    request({ ...options, headers: { 'accept-encoding': 'gzip, deflate, br', ...headers } }, (reply) => {
      if (reply.statusCode !== 200) reject(new Error(`${path} answered ${reply.statusCode}.`))
      reply.resume().on('end', () => resolve(reply.headers))
    }).on('error', reject).end(body && JSON.stringify(body))
  })
}

/** Calls per second of `work`, over 8 connections, until the time is up or it returns false. */
export async function rateOf(seconds: number, work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  let done = 0
  await Promise.all(Array.from({ length: CONNECTIONS }, async () => {
    while (performance.now() - start < seconds * 1000 && await work() !== false) done++
  }))
  return done / (performance.now() - start) * 1000
}

/** Milliseconds for each of `count` calls, one at a time. */
export async function timesOf(count: number, work: () => Promise<unknown>): Promise<number[]> {
  const times: number[] = []
  while (times.length < count) {
    const start = performance.now()
    await work()
    times.push(performance.now() - start)
  }
  return times
}

export function percentile(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * percent / 100) - 1] ?? NaN
}
