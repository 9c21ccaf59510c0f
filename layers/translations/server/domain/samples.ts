import type { Database } from '#server/db/tables'
import { refreshProducts } from '#server/domain/catalog/refresh'
import { readSetting, writeSetting } from '#server/domain/settings/stored-settings'
import { SOURCE_LANGUAGE } from '#shared/languages'
import { changeOf, type Entry } from './entry'
import { optionEntries, readOptions, textEntries } from './phrase-entries'
import { categoryEntries, productEntries } from './record-entries'
import { writeEntries } from './write'

interface Sample {
  products: Record<string, Partial<Record<string, string>>>
  categories: Record<string, string>
  options: Record<string, { name?: string, values?: Record<string, string> }>
  texts: Record<string, string>
}

// Imported when they are needed, so that a real shop never reads them.
const SAMPLES: Record<string, () => Promise<{ default: Sample }>> = {
  ar: () => import('../../samples/ar.json'),
  de: () => import('../../samples/de.json'),
  es: () => import('../../samples/es.json'),
  fr: () => import('../../samples/fr.json'),
  it: () => import('../../samples/it.json'),
  ja: () => import('../../samples/ja.json'),
  nl: () => import('../../samples/nl.json'),
  pl: () => import('../../samples/pl.json'),
  pt: () => import('../../samples/pt.json'),
  tr: () => import('../../samples/tr.json'),
  zh: () => import('../../samples/zh.json'),
}

function translationIn(sample: Sample, { kind, key, field, original }: Entry): string | undefined {
  if (kind === 'product') return sample.products[key]?.[field]
  if (kind === 'category') return sample.categories[key]
  if (kind === 'text') return sample.texts[original]
  return field === 'name' ? sample.options[key]?.name : sample.options[key]?.values?.[original]
}

/** A fork may have its own sample catalogue. What the files do not name stays untranslated. */
export async function addSampleTranslations(trx: Database): Promise<void> {
  const productIds = (await trx.selectFrom('products').select('id').orderBy('id').execute()).map(({ id }) => id)
  // The originals are the same for every language, and none has a translation yet.
  const entries = [
    ...await productEntries(trx, SOURCE_LANGUAGE, productIds),
    ...await categoryEntries(trx, SOURCE_LANGUAGE),
    ...await optionEntries(trx, SOURCE_LANGUAGE, await readOptions(trx)),
    ...await textEntries(trx, SOURCE_LANGUAGE),
  ]
  for (const [language, load] of Object.entries(SAMPLES)) {
    const { default: sample } = await load()
    await writeEntries(trx, language, entries.flatMap(entry => changeOf(entry, translationIn(sample, entry))))
  }
  await writeSetting(trx, 'languages', { ...await readSetting(trx, 'languages'), original: SOURCE_LANGUAGE })
  await refreshProducts(trx, productIds)
}
