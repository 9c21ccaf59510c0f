import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import { groupBy } from '../../db/batches'
import { parseList } from '../../db/json'
import type { Database } from '../../db/tables'
import { isPostgres, lockJob } from '../../db/transactions'
import { valuePhrase } from '../translations/phrases'
import { tailsOf } from './compounds'
import { addEntries, type Field, FIELDS, languageMark, removeEntries } from './full-text'
import { learnWords } from './spelling'
import { translatedTexts } from './translated-texts'
import { clip, indexedWords, writtenWords } from './words'

// PostgreSQL refuses a tsvector of more than a megabyte.
const MAX_TOKENS = 10_000
/** For all of a product's translations together. */
const MAX_TRANSLATED_TOKENS = 12_000

type Texts = Record<'title' | 'details' | 'skus' | 'description', string>

interface Document {
  productId: number
  texts: Texts
  translations: [language: string, texts: Texts][]
  fingerprint: string
}

/** Descriptions are sanitised, so every tag is well formed and only markup characters are escaped. */
function textOf(html: string): string {
  return html.replace(/<\/?(?:b|strong|i|em|u)>/g, '').replace(/<[^>]*>|&\w+;/g, ' ')
}

async function readDocuments(trx: Database, ids: number[]): Promise<Document[]> {
  const products = await trx.selectFrom('products')
    .select(['id', 'title', 'brand', 'type', 'tags', 'description_html', 'option_names'])
    .where('id', 'in', ids).where('status', '=', 'active').orderBy('id').execute()
  const variants = await trx.selectFrom('variants').select(['product_id', 'sku', 'option_values'])
    .where('product_id', 'in', ids).where('removed', '=', 0).orderBy('id').execute()
  const variantsOf = groupBy(variants, variant => variant.product_id)
  const namesOf = new Map(products.map(product => [product.id, product.option_names]))
  const translated = await translatedTexts(trx, ids, (id) => {
    const names = parseList(namesOf.get(id) ?? '[]')
    return (variantsOf.get(id) ?? [])
      .flatMap(variant => parseList(variant.option_values).map((value, at) => valuePhrase(names[at] ?? '', value)))
  })

  return products.map(({ id, title, brand, type, tags, description_html }) => {
    const own = variantsOf.get(id) ?? []
    const values = new Set(own.flatMap(variant => parseList(variant.option_values)))
    const details = [brand, type, ...parseList(tags), ...values].join(' ')
    const skus = own.map(variant => variant.sku).join(' ')
    const texts = { title, details, skus, description: textOf(description_html) }
    const translations = (translated.get(id) ?? []).map(({ language, html, ...names }): [string, Texts] =>
      [language, { ...names, skus: '', description: textOf(html) }])
    const indexed = JSON.stringify(translations.length ? [texts, translations] : texts)
    return { productId: id, texts, translations, fingerprint: createHash('sha1').update(indexed).digest('base64') }
  })
}

function tokensOf({ title, details, skus, description }: Texts, limit: number): string[] {
  const fields: [Field, string[]][] = [
    ['title', indexedWords(title)],
    ['details', indexedWords(`${details} ${skus}`)],
    ['description', indexedWords(description)],
    // The description's tails are left out: they would make the index several times as large.
    ['tails', [...new Set(writtenWords(`${title} ${details}`).flatMap(tailsOf))].map(clip)],
  ]
  return fields.flatMap(([field, words]) => words.map(word => FIELDS[field] + word)).slice(0, limit)
}

/** The document's tokens in each language, after the mark that the index gives them. */
function markedTokensOf({ texts, translations }: Document): [mark: string, tokens: string[]][] {
  const share = Math.floor(MAX_TRANSLATED_TOKENS / translations.length)
  return [
    ['', tokensOf(texts, MAX_TOKENS)],
    ...translations.map(([language, own]): [string, string[]] => [languageMark(language), tokensOf(own, share)]),
  ]
}

export async function emptyIndex(trx: Database): Promise<void> {
  for (const table of ['search_index', 'search_documents', 'search_words', 'search_spellings']) {
    await sql`${isPostgres(trx) ? sql`truncate` : sql`delete from`} ${sql.table(table)}`.execute(trx)
  }
}

/** Updates the index for one batch of products. If no text changed, as after a sale, it writes nothing. */
export async function indexProducts(trx: Database, ids: number[]): Promise<void> {
  const documents = await readDocuments(trx, ids)
  const stored = await trx.selectFrom('search_documents').selectAll().where('product_id', 'in', ids).execute()
  const before = new Map(stored.map(row => [row.product_id, row.fingerprint]))
  const now = new Map(documents.map(document => [document.productId, document.fingerprint]))
  const outdated = [...before.keys()].filter(id => before.get(id) !== now.get(id))
  const fresh = documents.filter(({ productId, fingerprint }) => before.get(productId) !== fingerprint)

  if (outdated.length) {
    await removeEntries(trx, outdated)
    await trx.deleteFrom('search_documents').where('product_id', 'in', outdated).execute()
  }
  if (!fresh.length) return

  // Two writers that bring the same new words in different orders would deadlock.
  await lockJob(trx, 'search')
  const entries = fresh.map(document => ({ productId: document.productId, byMark: markedTokensOf(document) }))
  await addEntries(trx, entries.map(({ productId, byMark }) =>
    ({ productId, tokens: byMark.flatMap(([mark, tokens]) => mark ? tokens.map(token => mark + token) : tokens) })))
  const wholeTokens = entries.flatMap(({ byMark }) => byMark.flatMap(([, tokens]) => tokens))
    .filter(token => !token.startsWith(FIELDS.tails))
  await learnWords(trx, new Set(wholeTokens.map(token => token.slice(1))))
  await trx.insertInto('search_documents')
    .values(fresh.map(({ productId, fingerprint }) => ({ product_id: productId, fingerprint }))).execute()
}
