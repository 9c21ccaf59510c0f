import { reportReady, workerNumber } from '../cluster/worker'
import { JOBS, startJobs } from '../jobs'
import { SetupError } from '../settings'
import { shopStarted, useDb, useSettings } from '../utils/shop'

function giveUp(reason: unknown): never {
  console.error('Bodega cannot start.', reason instanceof SetupError ? reason.message : reason)
  process.exit(1)
}

/** Returns the function that stops the jobs. */
function beginWork(): () => Promise<void> {
  const worker = workerNumber()
  if (!worker && useSettings().workers > 1) {
    console.warn('WORKERS is ignored: it needs a build with Nitro’s node-server preset, outside any other cluster.')
  }
  reportReady()
  return startJobs((worker ?? 1) === 1 ? JOBS : [], useDb(), useSettings())
}

export default defineNitroPlugin((nitro) => {
  // Nitro only logs a port that it cannot have, and would leave a process that serves nothing.
  process.on('uncaughtException', ({ syscall = '', message }: NodeJS.ErrnoException) => {
    if (['listen', 'bind', 'getaddrinfo'].includes(syscall)) giveUp(`Check HOST and PORT: ${message}`)
  })

  const jobsStarted = shopStarted().then(beginWork, giveUp)
  nitro.hooks.hook('request', shopStarted)
  nitro.hooks.hook('close', async () => {
    const stopJobs = await jobsStarted
    await stopJobs()
    await useDb().destroy()
  })
})
