import { mkdir, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { SendMailOptions } from 'nodemailer'
import type { Settings } from '../../settings'

const TIMEOUTS = { dnsTimeout: 10_000, connectionTimeout: 10_000, greetingTimeout: 15_000, socketTimeout: 60_000 }

// Nodemailer is imported at the first mail, since it takes memory that a process which only serves pages can save.

export async function sendBySmtp(url: string, message: SendMailOptions): Promise<void> {
  const { createTransport } = await import('nodemailer')
  const transport = createTransport({ url, ...TIMEOUTS })
  await transport.sendMail(message).finally(() => transport.close())
}

/** Returns the file's path. Only its owner can read the file, since its links open orders and accounts. */
export async function writeToFile({ dataDir }: Settings, name: string, message: SendMailOptions): Promise<string> {
  const { createTransport } = await import('nodemailer')
  const composed = await createTransport({ streamTransport: true, newline: 'windows' }).sendMail(message)
  const folder = join(dataDir, 'mail')
  const file = join(folder, `${name}.eml`)
  await mkdir(folder, { recursive: true })
  await writeFile(`${file}.part`, composed.message, { mode: 0o600 })
  await rename(`${file}.part`, file)
  return file
}
