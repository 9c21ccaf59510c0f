import { groupBy } from '#server/db/batches'
import type { Database } from '#server/db/tables'
import { optionPhrase, type Phrase, valuePhrase } from '#server/domain/translations/phrases'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { requireFound } from '#layers/admin/server/domain/lists'
import { toEditable } from '#layers/admin/server/domain/products/editable-description'
import { versioned } from '#layers/admin/server/domain/versions'
import type { ProductTranslationInput } from '../../shared/schemas'
import type { OptionTranslation, ProductField, ProductTranslation } from '../../shared/types'
import { changeOf, type Entry, type OptionEntry, type ProductEntry } from './entry'
import { requireVersionIfSent, type Target } from './languages'
import { optionEntries, readOptions } from './phrase-entries'
import { productEntries } from './record-entries'
import { editTranslations, saveChanges } from './save'

interface Entries {
  own: ProductEntry[]
  options: OptionEntry[]
}

async function loadEntries(db: Database, language: string, id: number): Promise<Entries> {
  const own = await productEntries(db, language, [id])
  requireFound(own[0], 'product')
  return { own, options: await optionEntries(db, language, await readOptions(db, id)) }
}

function fieldsOf(entries: ProductEntry[], side: 'original' | 'translation'): Record<ProductField, string> {
  const textOf = (field: ProductField): string => entries.find(entry => entry.field === field)?.[side] ?? ''
  return {
    title: textOf('title'),
    description: textOf('description'),
    seoTitle: textOf('seoTitle'),
    seoDescription: textOf('seoDescription'),
    safety: textOf('safety'),
  }
}

function optionsOf(entries: OptionEntry[]): OptionTranslation[] {
  return [...groupBy(entries, entry => entry.key)].map(([name, [own, ...values]]) => ({
    name,
    label: own?.translation ?? '',
    values: values.map(({ original, translation }) => ({ value: original, label: translation })),
  }))
}

function describe({ own, options }: Entries): ProductTranslation {
  const fields = fieldsOf(own, 'translation')
  return {
    ...versioned({ ...fields, description: toEditable(fields.description), options: optionsOf(options) }),
    original: fieldsOf(own, 'original'),
  }
}

function optionChanges(entries: OptionEntry[], { options = [] }: ProductTranslationInput): Entry[] {
  const byKey = new Map(entries.map(entry => [entry.phraseKey, entry]))
  function requireEntry({ key, original }: Phrase, field: string): Entry {
    const entry = byKey.get(key)
    if (entry) return entry
    throw fieldError('INVALID_INPUT', field, t('This product has no option or value “{original}”.', { original }))
  }
  return options.flatMap(({ name, label, values = [] }, index) => [
    ...changeOf(requireEntry(optionPhrase(name), `options.${index}.name`), label, `options.${index}.label`),
    ...values.flatMap((item, at) => {
      const path = `options.${index}.values.${at}`
      return changeOf(requireEntry(valuePhrase(name, item.value), `${path}.value`), item.label, `${path}.label`)
    }),
  ])
}

export async function findProductTranslation(db: Database, target: Target, id: number): Promise<ProductTranslation> {
  return describe(await loadEntries(db, target.language, id))
}

export function saveProductTranslation(
  db: Database,
  target: Target,
  id: number,
  input: ProductTranslationInput,
): Promise<ProductTranslation> {
  return editTranslations(db, async (trx) => {
    const entries = await loadEntries(trx, target.language, id)
    requireVersionIfSent(describe(entries), input)
    const ownChanges = entries.own.flatMap(entry => changeOf(entry, input[entry.field]))
    await saveChanges(trx, target, [...ownChanges, ...optionChanges(entries.options, input)])
    return findProductTranslation(trx, target, id)
  })
}
