// `npm run dev` opens the sample shop, and prints a way into its back office. None of this is in a build.
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Database } from './db/tables'
import { appointAdministrator, SAMPLE_ADMIN } from './domain/accounts/administrators'
import { provePassword } from './domain/accounts/password-proof'
import { SAMPLE_CUSTOMER } from './domain/accounts/sample-customer'
import { hasProducts } from './domain/shop/open'
import type { Settings } from './settings'

/** True unless this may be a real shop: one that the settings name, or one with products of its own. */
export async function wantsSamples(db: Database, { env }: Settings): Promise<boolean> {
  if (env.DEMO || env.DATA_DIR || env.DATABASE_URL || env.CURRENCY) return env.DEMO === 'true'
  const sampleCustomer = await db.selectFrom('users').select('id').where('email', '=', SAMPLE_CUSTOMER.email)
    .executeTakeFirst()
  return Boolean(sampleCustomer) || !await hasProducts(db)
}

/** Nitro starts again at each edit of a server file. A new password each time would sign the developer out. */
async function lastingPassword(db: Database, dataDir: string): Promise<string> {
  const file = join(dataDir, 'dev-password')
  const saved = await readFile(file, 'utf8').catch(() => '')
  if (saved && await provePassword(db, SAMPLE_ADMIN, saved)) return saved
  const password = await appointAdministrator(db, SAMPLE_ADMIN)
  await mkdir(dataDir, { recursive: true, mode: 0o700 })
  await writeFile(file, password, { mode: 0o600 })
  return password
}

export async function describeWayIn(db: Database, { demo, dataDir }: Settings): Promise<string> {
  if (!demo) return 'This is your own shop, with no samples. To open /admin: npm run bodega -- admin you@example.com'
  const password = await lastingPassword(db, dataDir)
  return `The sample shop's back office is at /admin. Sign in as ${SAMPLE_ADMIN}, with the password ${password}`
}
