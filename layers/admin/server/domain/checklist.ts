import { sql } from 'kysely'
import type { Database } from '#server/db/tables'
import { readPaymentTerms } from '#server/domain/payments/offers'
import type { Provider } from '#server/domain/payments/provider'
import { readSetting } from '#server/domain/settings/stored-settings'
import { findLegalPages } from '#server/domain/shop/pages'
import { t } from '#server/language'
import type { Settings } from '#server/settings'
import { msg } from '#shared/messages'
import type { SetupStep } from '#layers/admin/shared/checklist'
import { isMailTested, NO_MAIL_SERVER } from './test-mail'

type Outcome = Pick<SetupStep, 'done' | 'detail'>

const done = (detail: string): Outcome => ({ done: true, detail })
const toDo = (detail: string): Outcome => ({ done: false, detail })

/** By the names of the missing pages, in alphabetical order. */
const MISSING_PAGES: Record<string, string> = {
  'terms': msg('No page’s title mentions terms yet.'),
  'returns': msg('No page’s title mentions returns yet.'),
  'privacy': msg('No page’s title mentions privacy yet.'),
  'returns terms': msg('No page’s title mentions terms or returns yet.'),
  'privacy terms': msg('No page’s title mentions terms or privacy yet.'),
  'privacy returns': msg('No page’s title mentions returns or privacy yet.'),
  'privacy returns terms': msg('No page’s title mentions terms, returns, or privacy yet.'),
}

async function checkProducts(db: Database): Promise<Outcome> {
  const { count } = await db.selectFrom('listings').select(({ fn }) => fn.countAll<number>().as('count'))
    .where('available', '=', sql.lit(1)).executeTakeFirstOrThrow()
  return count
    ? done(t('{count, plural, one {# product can be bought.} other {# products can be bought.}}', { count }))
    : toDo(t('Nothing can be bought yet. Add or import an active product with a price and stock.'))
}

async function checkShipping(db: Database): Promise<Outcome> {
  const { zones } = await readSetting(db, 'shipping')
  const count = zones.length
  if (count) return done(t('{count, plural, one {You ship to # zone.} other {You ship to # zones.}}', { count }))
  const offered = db.selectFrom('variants').select('id').where('offered_price', 'is not', null).limit(1)
  const shipsNothing = await offered.executeTakeFirst()
    && !await offered.where('requires_shipping', '=', 1).executeTakeFirst()
  return shipsNothing ? done(t('No product needs shipping.')) : toDo(t('Without a zone, you ship anywhere for free.'))
}

async function checkTax(db: Database): Promise<Outcome> {
  const { rates } = await readSetting(db, 'tax')
  const count = rates.length
  if (count) return done(t('{count, plural, one {You have # rate.} other {You have # rates.}}', { count }))
  const isSaved = await db.selectFrom('settings').select('name').where('name', '=', 'tax').executeTakeFirst()
  return isSaved ? done(t('You charge no tax.')) : toDo(t('Add your rates. To charge no tax, save with none.'))
}

async function checkPayment(db: Database, providers: Provider[]): Promise<Outcome> {
  const { settings, offers } = await readPaymentTerms(db, providers)
  if (settings.invoice && !settings.instructions.trim()) {
    return toDo(t('Say how to pay an invoice, or turn invoices off.'))
  }
  // The demo's test payment moves no money.
  const real = offers.filter(offer => offer.id !== 'test')
  return real.length
    ? done(t('Buyers can choose: {methods}.', { methods: real.map(offer => offer.name).join(', ') }))
    : toDo(t('Offer invoices, or give the server your Stripe keys.'))
}

async function checkMail(db: Database, settings: Settings): Promise<Outcome> {
  if (!settings.smtpUrl) return toDo(t(NO_MAIL_SERVER))
  return await isMailTested(db, settings)
    ? done(t('Your mail server took a test mail.'))
    : toDo(t('See that mail from the shop arrives, and how it looks.'))
}

async function checkLegalPages(db: Database): Promise<Outcome> {
  const missing = Object.entries(await findLegalPages(db)).flatMap(([name, page]) => page ? [] : name)
  const message = MISSING_PAGES[missing.sort().join(' ')]
  return message ? toDo(t(message)) : done(t('You have pages for terms, returns and privacy.'))
}

/** Nothing here is ticked by hand, so a line that stops being true comes back. */
export async function readChecklist(db: Database, settings: Settings, providers: Provider[]): Promise<SetupStep[]> {
  return [
    { id: 'products', title: t('Add products'), href: '/admin/products', ...await checkProducts(db) },
    { id: 'shipping', title: t('Set up shipping'), href: '/admin/shipping', ...await checkShipping(db) },
    { id: 'tax', title: t('Set up tax'), href: '/admin/tax', ...await checkTax(db) },
    { id: 'payment', title: t('Get paid'), href: '/admin/payment', ...await checkPayment(db, providers) },
    { id: 'mail', title: t('Send a test mail'), href: '/admin/mail', ...await checkMail(db, settings) },
    { id: 'legal', title: t('Write your legal pages'), href: '/admin/pages', ...await checkLegalPages(db) },
  ]
}
