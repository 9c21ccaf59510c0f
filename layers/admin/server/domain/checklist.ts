import type { Database } from '#server/db/tables'
import { readPaymentTerms } from '#server/domain/payments/offers'
import type { Provider } from '#server/domain/payments/provider'
import { readSetting } from '#server/domain/settings/stored-settings'
import { findLegalPages } from '#server/domain/shop/pages'
import type { Settings } from '#server/settings'
import { plural } from '#shared/text'
import type { SetupStep } from '#layers/admin/shared/checklist'
import { isMailTested, NO_MAIL_SERVER } from './test-mail'

type Outcome = Pick<SetupStep, 'done' | 'detail'>

const done = (detail: string): Outcome => ({ done: true, detail })
const toDo = (detail: string): Outcome => ({ done: false, detail })
const inWords = (items: string[]): string => new Intl.ListFormat('en', { type: 'disjunction' }).format(items)

async function checkProducts(db: Database): Promise<Outcome> {
  const { count } = await db.selectFrom('listings').select(({ fn }) => fn.countAll<number>().as('count'))
    .where('available', '=', 1).executeTakeFirstOrThrow()
  return count
    ? done(`${plural(count, 'product')} can be bought.`)
    : toDo('Nothing can be bought yet. Add or import an active product with a price and stock.')
}

async function checkShipping(db: Database): Promise<Outcome> {
  const { zones } = await readSetting(db, 'shipping')
  if (zones.length) return done(`You ship to ${plural(zones.length, 'zone')}.`)
  const offered = db.selectFrom('variants').select('id').where('offered_price', 'is not', null).limit(1)
  const shipsNothing = await offered.executeTakeFirst()
    && !await offered.where('requires_shipping', '=', 1).executeTakeFirst()
  return shipsNothing ? done('No product needs shipping.') : toDo('Without a zone, you ship anywhere for free.')
}

async function checkTax(db: Database): Promise<Outcome> {
  const { rates } = await readSetting(db, 'tax')
  if (rates.length) return done(`You have ${plural(rates.length, 'rate')}.`)
  const isSaved = await db.selectFrom('settings').select('name').where('name', '=', 'tax').executeTakeFirst()
  return isSaved ? done('You charge no tax.') : toDo('Add your rates. To charge no tax, save with none.')
}

async function checkPayment(db: Database, providers: Provider[]): Promise<Outcome> {
  const { settings, offers } = await readPaymentTerms(db, providers)
  if (settings.invoice && !settings.instructions.trim()) return toDo('Say how to pay an invoice, or turn invoices off.')
  // The demo's test payment moves no money.
  const real = offers.filter(offer => offer.id !== 'test')
  return real.length
    ? done(`Buyers can choose: ${real.map(offer => offer.name).join(', ')}.`)
    : toDo('Offer invoices, or give the server your Stripe keys.')
}

async function checkMail(db: Database, settings: Settings): Promise<Outcome> {
  if (!settings.smtpUrl) return toDo(NO_MAIL_SERVER)
  return await isMailTested(db, settings)
    ? done('Your mail server took a test mail.')
    : toDo('See that mail from the shop arrives, and how it looks.')
}

async function checkLegalPages(db: Database): Promise<Outcome> {
  const missing = Object.entries(await findLegalPages(db)).flatMap(([name, page]) => page ? [] : name)
  return missing.length
    ? toDo(`No page’s title mentions ${inWords(missing)} yet.`)
    : done('You have pages for terms, returns and privacy.')
}

/** Nothing here is ticked by hand, so a line that stops being true comes back. */
export async function readChecklist(db: Database, settings: Settings, providers: Provider[]): Promise<SetupStep[]> {
  return [
    { id: 'products', title: 'Add products', href: '/admin/products', ...await checkProducts(db) },
    { id: 'shipping', title: 'Set up shipping', href: '/admin/shipping', ...await checkShipping(db) },
    { id: 'tax', title: 'Set up tax', href: '/admin/tax', ...await checkTax(db) },
    { id: 'payment', title: 'Get paid', href: '/admin/payment', ...await checkPayment(db, providers) },
    { id: 'mail', title: 'Send a test mail', href: '/admin/mail', ...await checkMail(db, settings) },
    { id: 'legal', title: 'Write your legal pages', href: '/admin/pages', ...await checkLegalPages(db) },
  ]
}
