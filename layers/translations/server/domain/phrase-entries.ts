import { parseList } from '#server/db/json'
import type { Database } from '#server/db/tables'
import { readSetting } from '#server/domain/settings/stored-settings'
import { optionPhrase, type Phrase, phraseRows, textPhrase, valuePhrase } from '#server/domain/translations/phrases'
import { TEXT_FIELDS, type TextField } from '../../shared/limits'
import type { OptionEntry, TextEntry } from './entry'

export interface ShopOption {
  name: string
  /** By their lower case. */
  values: Map<string, string>
}

async function loadTranslations(db: Database, language: string, phrases: Phrase[]): Promise<(key: string) => string> {
  const rows = await phraseRows(db, phrases, [language])
  return key => rows.get(key)?.[0]?.text ?? ''
}

/** The options of all products but archived ones, or of one product. Like a phrase, they ignore case. */
export async function readOptions(db: Database, productId?: number): Promise<ShopOption[]> {
  const variants = db.selectFrom('variants').innerJoin('products', 'products.id', 'product_id')
    .select(['option_names', 'option_values']).where('removed', '=', 0).where('option_names', '!=', '[]')
  const rows = await (productId === undefined
    ? variants.where('status', '!=', 'archived').groupBy(['option_names', 'option_values'])
        .orderBy(eb => eb.fn.min('variants.id'))
    : variants.where('product_id', '=', productId).orderBy('variants.position')).execute()

  const options = new Map<string, ShopOption>()
  for (const row of rows) {
    const values = parseList(row.option_values)
    for (const [index, name] of parseList(row.option_names).entries()) {
      const option = options.get(name.toLowerCase()) ?? { name, values: new Map<string, string>() }
      options.set(name.toLowerCase(), option)
      const value = values[index]
      if (value && !option.values.has(value.toLowerCase())) option.values.set(value.toLowerCase(), value)
    }
  }
  return [...options.values()]
}

/** Each option's name, followed by its values. */
export async function optionEntries(db: Database, language: string, options: ShopOption[]): Promise<OptionEntry[]> {
  const phrases = options.flatMap(({ name, values }) => [
    { name, field: 'name' as const, ...optionPhrase(name) },
    ...[...values.values()].map(value => ({ name, field: 'value' as const, ...valuePhrase(name, value) })),
  ])
  const translationOf = await loadTranslations(db, language, phrases)
  return phrases.map(({ name, field, key, original }) =>
    ({ kind: 'option', key: name, field, phraseKey: key, original, translation: translationOf(key) }))
}

/** Every text of the settings that the shop passes to `loadTexts`. */
async function settingsTexts(db: Database): Promise<[TextField, string[]][]> {
  const look = await readSetting(db, 'look')
  const methods = (await readSetting(db, 'shipping')).zones.flatMap(zone => zone.methods)
  const { instructions } = await readSetting(db, 'payment')
  return [
    ['menuLink', look.menu.map(link => link.label)],
    ['footerLink', look.footerLinks.map(link => link.label)],
    ['announcement', [look.announcement]],
    ['headline', [look.headline]],
    ['intro', [look.intro]],
    ['sectionTitle', look.sections.map(section => section.title)],
    ['sectionText', look.sections.map(section => section.text)],
    ['method', methods.map(method => method.name)],
    ['pickupPlace', methods.map(method => method.pickup?.place ?? '')],
    ['pickupHours', methods.map(method => method.pickup?.hours ?? '')],
    ['instructions', [instructions]],
  ]
}

/** A text that is used in several places has one translation, so it is listed for the first. */
export async function textEntries(db: Database, language: string): Promise<TextEntry[]> {
  const fieldOf = new Map<string, TextField>()
  for (const [field, texts] of await settingsTexts(db)) {
    for (const text of texts) if (text && !fieldOf.has(text)) fieldOf.set(text, field)
  }
  const phrases = [...fieldOf].map(([text, field]) => ({ field, ...textPhrase(text) }))
  const translationOf = await loadTranslations(db, language, phrases)
  return phrases.map(({ field, key, original }) =>
    ({ kind: 'text', key: TEXT_FIELDS[field].area, field, phraseKey: key, original, translation: translationOf(key) }))
}
