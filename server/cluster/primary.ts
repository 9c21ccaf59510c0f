// With WORKERS above 1, this process serves nothing. It starts the workers, and Node hands them connections in turn.
// If it is killed, Node ends them too.
//
// Nitro's node-cluster preset would not do: it is chosen at build time, restarts a worker that cannot start for ever,
// and does not pass a signal on to the workers.

import cluster, { type Worker } from 'node:cluster'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as pause } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { READY, WORKER_NUMBER } from './worker'

const SERVER = new URL('server.mjs', import.meta.url)
const RETRY_MS = 2000
const [INFO, ERROR] = [30, 50]

const running = new Set<Worker>()
const serving = new Set<Worker>()
let isStopping = false

/** In the format of server/log.ts, which this process does not load. */
function log(level: number, msg: string, facts: object): void {
  console.log(JSON.stringify({ level, time: new Date().toISOString(), ...facts, msg }))
}

function exitIfLast(): void {
  if (isStopping && !running.size) process.exit()
}

/** Each worker finishes its requests. One that has had the signal already, with its process group, ignores this one. */
function stop(): void {
  isStopping = true
  for (const worker of running) worker.process.kill('SIGTERM')
  exitIfLast()
}

function giveUp(): void {
  if (isStopping) return
  process.exitCode = 1
  stop()
}

/** Resolves to true once the worker serves, or to false if it exits first. */
function startWorker(number: number): Promise<boolean> {
  const worker = cluster.fork({ [WORKER_NUMBER]: number })
  running.add(worker)
  // Such as a message to a worker that has just died. Without a listener, it would end this process.
  worker.on('error', ({ message }: Error) => log(ERROR, 'cannot reach a worker', { worker: number, message }))

  return new Promise((resolve) => {
    const listening = new Promise(done => worker.once('listening', done))
    const ready = new Promise<void>(done => worker.on('message', message => message === READY && done()))
    void Promise.all([listening, ready]).then(() => {
      if (!running.has(worker)) return
      serving.add(worker)
      log(INFO, 'worker started', { worker: number, pid: worker.process.pid })
      resolve(true)
    })

    worker.once('exit', (code: number | null, signal: string | null) => {
      running.delete(worker)
      const wasServing = serving.delete(worker)
      resolve(false)
      if (isStopping) {
        if (code) process.exitCode = 1
        return exitIfLast()
      }
      log(ERROR, 'worker exited', { worker: number, code, signal })
      if (wasServing) void replaceWorker(number)
    })
  })
}

/** While others serve, a failure may pass, as when the database restarts. With none left, the shop cannot start. */
async function replaceWorker(number: number): Promise<void> {
  while (!isStopping && !await startWorker(number)) {
    if (!serving.size) return giveUp()
    await pause(RETRY_MS)
  }
}

/** Node would choose another port for PORT=0 whenever all workers had died. */
async function choosePort(): Promise<void> {
  const probe = createServer().listen(0, process.env.HOST || undefined)
  // The first worker reports a wrong HOST.
  await once(probe, 'listening').catch(() => undefined)
  const address = probe.address()
  if (address && typeof address === 'object') process.env.PORT = String(address.port)
  await once(probe.close(), 'close')
}

async function startWorkers(): Promise<void> {
  process.on('SIGTERM', stop).on('SIGINT', stop)
  cluster.setupPrimary({ exec: fileURLToPath(SERVER), args: [] })
  if (process.env.PORT === '0') await choosePort()
  // One after another, so that only the first migrates the database, and a fault is reported once.
  let number = 1
  do {
    if (!await startWorker(number)) return giveUp()
  } while (!isStopping && ++number <= Number(process.env.WORKERS))
}

// A process manager such as PM2 may have made this process a worker already, and a worker can start no others.
await (cluster.isPrimary ? startWorkers() : import(SERVER.href))
