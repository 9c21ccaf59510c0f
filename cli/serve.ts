import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { SetupError } from '../server/settings'
import { codeOf, explain } from '../server/explain'

/** Returns the port if it is free, or undefined if it is in use. For port 0, it returns one that the system picks. */
export async function tryPort(port: number, host: string | undefined): Promise<number | undefined> {
  const probe = createServer().listen(port, host)
  try {
    await once(probe, 'listening')
    return (probe.address() as AddressInfo).port
  }
  catch (error) {
    if (codeOf(error) === 'EADDRINUSE') return undefined
    throw new SetupError(`Cannot listen on port ${port}. Check HOST and PORT: ${explain(error)}`)
  }
  finally {
    await once(probe.close(), 'close')
  }
}

/** Runs the built server, which sits beside the bundled command, in this process. */
export async function serve(): Promise<void> {
  const server = new URL('index.mjs', import.meta.url)
  if (!existsSync(server)) throw new SetupError('The shop is not built yet. Run `npm run build` first.')

  // Check the port first, because the server would report a used one with a stack trace.
  const wanted = Number(process.env.PORT || 3000)
  const port = await tryPort(wanted, process.env.HOST || undefined)
  if (!port) throw new SetupError(`Port ${wanted} is in use. Stop what is using it, or set PORT to another.`)
  process.env.PORT = String(port)
  await import(server.href)
}
