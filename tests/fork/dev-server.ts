import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { vi } from 'vitest'
import { connect } from '../../server/db/connect'
import { freePort, halt } from '../support/process'

/** `nuxt dev` in the fork's folder, with its data in `.data` there. It is shaped like `startServer`'s result. */
export async function startDevServer(fork, settings) {
  const port = String(await freePort())
  const url = `http://127.0.0.1:${port}`
  // With --no-fork it is a single process, so stopping it leaves nothing behind.
  const args = ['node_modules/nuxt/bin/nuxt.mjs', 'dev', '--no-fork', '--host', '127.0.0.1', '--port', port]
  const env = { PATH: process.env.PATH, NO_COLOR: '1', SITE_URL: url, ...settings }
  const child = spawn(process.execPath, args, { cwd: fork.dir, env })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', chunk => output += chunk)

  const stop = () => halt(child, 'SIGKILL')

  const rendersPages = () => fetch(`${url}/cart`).then(reply => reply.ok, () => false)
  const started = await vi.waitUntil(() => child.exitCode !== null || rendersPages(), { timeout: 400_000 })
    .then(() => child.exitCode === null, () => false)
  if (!started) {
    await stop()
    throw new Error(`The development server did not start:\n${output}`)
  }

  const db = connect({ dataDir: join(fork.dir, '.data') })
  return { url, db, output: () => output, stop: () => db.destroy().then(stop) }
}
