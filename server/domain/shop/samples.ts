import type { Database } from '../../db/tables'
import { lockJob, transact } from '../../db/transactions'
import { callExtensions } from '../../shop-extensions'
import { SetupError } from '../../settings'
import { SAMPLE_CUSTOMER } from '../accounts/sample-customer'
import { register } from '../accounts/users'
import { importCatalog } from '../import/import-catalog'
import { readSetting, writeSetting } from '../settings/stored-settings'
import { hasProducts } from './open'
import { addSampleRates, SAMPLE_CODE } from './sample-rates'

async function addSampleCatalog(trx: Database, catalog: Uint8Array): Promise<void> {
  const report = await importCatalog(trx, catalog)
  if (report.errors.length) throw new SetupError('The sample prices need a currency with decimals. Unset CURRENCY.')
  await addSampleRates(trx)
  await writeSetting(trx, 'look', {
    ...await readSetting(trx, 'look'),
    headline: 'Good things for ordinary days',
    intro: 'Pots, lamps, plants and cloth from small workshops, chosen to be used every day and kept for years.',
    picture: '/demo/hero.svg',
    announcement: `Take 10% off with the code ${SAMPLE_CODE}`,
  })
  await callExtensions(extension => extension.addSamples?.(trx))
}

/** Fills an empty shop with the samples. A shop that has products keeps its own. */
export function addSamples(db: Database, catalog: Uint8Array): Promise<void> {
  return transact(db, async (trx) => {
    await lockJob(trx, 'samples')
    if (!await hasProducts(trx)) await addSampleCatalog(trx, catalog)
    const customer = await trx.selectFrom('users').select('id').where('email', '=', SAMPLE_CUSTOMER.email)
      .executeTakeFirst()
    if (!customer) await register(trx, SAMPLE_CUSTOMER)
  })
}
