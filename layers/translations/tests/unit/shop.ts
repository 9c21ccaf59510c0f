import { expect } from 'vitest'
import { addCatalogs, chooseLanguage } from '#server/catalogs'
import { listProducts } from '#server/domain/listing/list'
import { readLanguages } from '#server/domain/settings/languages'
import { readSetting, writeSetting } from '#server/domain/settings/stored-settings'
import { inLanguage } from '#server/language'
import { readListingQuery } from '#shared/listing-query'
import { parseInput } from '#shared/schemas/parse'
import { savePage } from '#layers/admin/server/domain/pages'
import { shopWith } from '../../../../tests/unit/import/files'
import { saveProductTranslation } from '../../server/domain/products'
import { ProductTranslationInput } from '../../shared/schemas'

addCatalogs({ de: { shop: {} }, fr: { shop: {} }, ja: { shop: {} } })

export const ENVIRONMENT = { languages: ['en', 'de', 'ja'], locale: 'en-US' }
export const GERMAN = { language: 'de', original: 'en' }
export const JAPANESE = { language: 'ja', original: 'en' }
export const [MUG, APRON, LAMP] = [1, 2, 3]

const CATALOG = `Handle,Title,Body (HTML),Type,Option1 Name,Option1 Value,Variant Price
mug,Mug,<p>Holds tea.</p>,Kitchen,Colour,Green,5
mug,,,,,Blue,5
apron,Apron,<p>Of linen.</p>,Kitchen,colour,green,9
lamp,Lamp,,Lighting,Size,1/2,20`

/** Three products in two categories, a page, a menu and a shipping method. */
export async function smallShop() {
  const { db, report } = await shopWith(CATALOG)
  expect(report.errors).toEqual([])
  await savePage(db, { title: 'About', body: 'Who we are.', version: '' })
  await writeSetting(db, 'look', { ...await readSetting(db, 'look'), menu: [{ label: 'Gifts', href: '/products' }] })
  const pickup = { place: 'Back door\nMill Lane 1', hours: '' }
  const methods = [{ name: 'Collect', price: 0, perKilogram: 0, maxGrams: null, freeFrom: null, pickup }]
  await writeSetting(db, 'shipping', { zones: [{ name: 'All', countries: [], methods }] })
  return db
}

export async function asShopper(db, code, work) {
  return inLanguage(chooseLanguage(await readLanguages(db, ENVIRONMENT), code), work)
}

export function listIn(db, code, query) {
  return asShopper(db, code, () => listProducts(db, readListingQuery(query)))
}

export async function titlesIn(db, code, query) {
  return (await listIn(db, code, query)).items.map(item => item.title)
}

export function translate(db, id, input, target = GERMAN) {
  return saveProductTranslation(db, target, id, parseInput(ProductTranslationInput, input))
}
