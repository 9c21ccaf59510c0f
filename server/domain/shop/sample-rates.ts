import { decimalsOf } from '#shared/money'
import type { ShippingMethod } from '#shared/schemas/rates'
import type { Database } from '../../db/tables'
import { readSetting, writeSetting } from '../settings/stored-settings'

/** The sample shop's checkout mentions this one. */
export const SAMPLE_CODE = 'WELCOME10'

/** Zones, tax rates and codes to try. They illustrate the settings, and are no tax advice. */
export async function addSampleRates(trx: Database): Promise<void> {
  const unit = 10 ** decimalsOf(await readSetting(trx, 'currency'))
  const method = (name: string, price: number, perKilogram = 0, freeFrom: number | null = null): ShippingMethod =>
    ({
      name,
      price: price * unit,
      perKilogram: perKilogram * unit,
      maxGrams: null,
      freeFrom: freeFrom && freeFrom * unit,
    })

  await writeSetting(trx, 'shipping', {
    zones: [
      { name: 'United States', countries: ['US'], methods: [method('Standard', 8, 0, 150), method('Express', 18, 2)] },
      { name: 'Canada', countries: ['CA'], methods: [method('Standard', 12, 1, 300)] },
      {
        name: 'Europe',
        countries: 'AT BE CH DE DK ES FI FR GB IE IT NL NO PL PT SE'.split(' '),
        methods: [method('Standard', 15, 2), method('Express', 30, 4)],
      },
      {
        name: 'Asia and Pacific',
        countries: 'AE AU CN HK JP NZ SA SG TR'.split(' '),
        methods: [method('Standard', 20, 3)],
      },
    ],
  })
  const rates = [
    ['CA', '', 5], ['CA', 'ON', 13], ['DE', '', 19], ['FR', '', 20], ['GB', '', 20], ['NL', '', 21],
  ] as const
  await writeSetting(trx, 'tax', {
    pricesIncludeTax: false,
    rates: rates.map(([country, region, percent]) => ({ country, region, percent, onShipping: true })),
  })
  await writeSetting(trx, 'payment', {
    ...await readSetting(trx, 'payment'),
    instructions: 'This is a sample shop, so please send no money.\nA real one gives its bank details here.',
  })
  await trx.insertInto('discount_codes').values([
    { code: SAMPLE_CODE, kind: 'percent', value: 1000, minimum_spend: 0 },
    { code: 'HOUSEWARMING', kind: 'amount', value: 25 * unit, minimum_spend: 200 * unit },
    { code: 'FREESHIP', kind: 'free_shipping', value: 0, minimum_spend: 50 * unit },
  ]).onConflict(conflict => conflict.doNothing()).execute()
}
