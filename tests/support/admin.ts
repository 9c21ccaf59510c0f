import { startSession } from '../../server/domain/accounts/sessions'
import { hashPassword } from '../../server/domain/accounts/passwords'
import { customerSearchText } from '../../server/domain/search/search-text'
import { PASSWORD, visitor } from './client'

// Hashing a password is slow on purpose, so these accounts share one hash.
let hash

/** A visitor who is signed in to a new account, for tests that are not about registering. */
export async function signedIn(server, { email, name, role = 'customer' }) {
  const columns = { password_hash: await (hash ??= hashPassword(PASSWORD)), created_at: Date.now() }
  const { id } = await server.db.insertInto('users')
    .values({ email, name, role, ...columns, search_text: customerSearchText({ email, name }) })
    .returning('id').executeTakeFirstOrThrow()
  const client = visitor(server.url)
  client.cookies.set('bodega_session', (await startSession(server.db, { id, email, name, role })).token)
  return client
}

/** A signed-in administrator of the server's shop. */
export function administrator(server, email = `admin-${crypto.randomUUID()}@example.com`) {
  return signedIn(server, { email, name: 'Morgan Merchant', role: 'admin' })
}

/** Signs a browser in as a new administrator. */
export async function signInAsAdmin(page, server) {
  const { cookies } = await administrator(server)
  await page.context().addCookies([...cookies].map(([name, value]) => ({ name, value, url: server.url })))
}
