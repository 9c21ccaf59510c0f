import { execFileSync } from 'node:child_process'
import { generateBuyer } from './buyers'
import type { Generated } from './catalog'
import { addHistory } from './history'
import { call } from './load'
import { type Environment, type Server, withShop } from './servers'

const EMAIL = 'merchant@example.com'

const search = (q: string): string => `/api/admin/orders?${new URLSearchParams({ q })}`

/** The API call that each screen of the back office waits for. */
export const SCREENS = {
  'Overview': '/api/admin/overview',
  'Orders': '/api/admin/orders',
  'Orders, shipped': '/api/admin/orders?status=shipped',
  'Orders, to ship': '/api/admin/orders?status=paid',
  'Search for a number': search('123456'),
  'Search for an email address': search(generateBuyer(77).email),
  'Search for a rare name': search('Ashbercot'),
  'Search for a common name': search('Smith'),
  'Search for a word in half': search('bigmail'),
  'Search for a word in all': search('example'),
  'Search for two letters': search('zo'),
  'Search that finds nothing': search('Nobody'),
  'Count of waiting orders': '/api/admin/waiting',
  'Customers': '/api/admin/customers',
  'Search for a customer': '/api/admin/customers?q=Smith',
  'Months of invoices': '/api/admin/invoices/months',
}

/** A shop with these products and five years of orders. The work also gets the headers of its administrator. */
export function withOldShop(
  products: Generated[],
  postgresUrl: string | undefined,
  work: (server: Server, merchant: Record<string, string>) => Promise<void>,
): Promise<void> {
  let password = ''
  async function prepare(env: Environment): Promise<void> {
    await addHistory(env)
    const printed = execFileSync(process.execPath, ['bin/bodega.mjs', 'admin', EMAIL], { env, encoding: 'utf8' })
    password = /Password: (\S+)/.exec(printed)?.[1] ?? ''
  }

  return withShop(products, postgresUrl, async (server) => {
    const reply = await call(server.port, { path: '/api/auth/login', body: { email: EMAIL, password } })
    await work(server, { cookie: reply['set-cookie']?.[0]?.split(';')[0] ?? '' })
  }, { prepare })
}
