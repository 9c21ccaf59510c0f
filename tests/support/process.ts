import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as pause } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'

export const ENTRY = fileURLToPath(new URL('../../.output/server/index.mjs', import.meta.url))
export const HYDRATION_ENTRY = fileURLToPath(new URL('../../.output-hydration/server/index.mjs', import.meta.url))

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await new Promise(closed => probe.close(closed))
  return port
}

export async function halt(child, signal) {
  if (child.exitCode !== null || child.signalCode) return
  child.kill(signal)
  await once(child, 'exit')
}

/** Starts one process of the production build, and waits until it is healthy. */
export async function launch(env, onOutput, [command, ...args] = [process.execPath, ENTRY]) {
  // Pass only the test's settings, so that a developer's own SMTP_URL or Stripe keys are never used.
  const child = spawn(command, args, { env: { PATH: process.env.PATH, ...env } })
  let startUp = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      if (startUp.length < 10_000) startUp += chunk
      onOutput(chunk)
    })
  }
  const deadline = Date.now() + 60_000
  while (!await fetch(`http://127.0.0.1:${env.PORT}/api/health`).then(reply => reply.ok, () => false)) {
    if (child.exitCode !== null || Date.now() > deadline) {
      child.kill('SIGKILL')
      throw new Error(`The server did not start:\n${startUp}`)
    }
    await pause(20)
  }
  return child
}
