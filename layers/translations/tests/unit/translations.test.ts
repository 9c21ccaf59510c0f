import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { transact } from '#server/db/transactions'
import { backUp, restore } from '#server/domain/backup/backup'
import { findProduct } from '#server/domain/catalog/product'
import { currentRevision } from '#server/domain/catalog/revision'
import { readTextPage } from '#server/domain/shop/pages'
import { addSamples } from '#server/domain/shop/samples'
import { loadTexts } from '#server/domain/translations/phrases'
import { emptyShop } from '../../../../tests/support/shop'
import { saveCategoryTranslation } from '../../server/domain/categories'
import { readLanguageSettings, requireTarget, saveLanguageSettings } from '../../server/domain/languages'
import { savePageTranslation } from '../../server/domain/pages'
import { findProductTranslation } from '../../server/domain/products'
import { readProgress } from '../../server/domain/progress'
import { addSampleTranslations } from '../../server/domain/samples'
import { saveTexts } from '../../server/domain/texts'
import {
  APRON, asShopper, ENVIRONMENT, GERMAN, JAPANESE, LAMP, listIn, MUG, smallShop, titlesIn, translate,
} from './shop'

const COLOUR = { name: 'Colour', label: 'Farbe', values: [{ value: 'Green', label: 'Grün' }] }

const productIn = (db, code, slug) => asShopper(db, code, () => findProduct(db, slug))
const refusal = (code, field?) => ({ problem: { code, ...field && { fields: { [field]: expect.any(String) } } } })
const setLanguages = (db, input) => saveLanguageSettings(db, ENVIRONMENT, { version: '', ...input })

test('shows a saved translation to shoppers of that language only, without unsafe markup', async () => {
  const db = await smallShop()
  await translate(db, MUG, { title: 'Becher', description: 'Für Tee.<script>alert(1)</script>', options: [COLOUR] })
  expect(await productIn(db, 'de', 'mug')).toMatchObject({
    title: 'Becher',
    descriptionHtml: '<p>Für Tee.</p>',
    options: [{ name: 'Farbe', values: ['Grün', 'Blue'] }],
  })
  expect((await productIn(db, 'en', 'mug')).title).toBe('Mug')
})

test('keeps a field that is left out, and removes a blank one', async () => {
  const db = await smallShop()
  await translate(db, MUG, { title: 'Becher', safety: 'Heiß.', options: [COLOUR] })
  expect(await translate(db, MUG, { safety: ' ', options: [{ name: 'Colour', label: '' }] })).toMatchObject({
    title: 'Becher',
    safety: '',
    options: [{ name: 'Colour', label: '', values: [{ value: 'Green', label: 'Grün' }, { value: 'Blue', label: '' }] }],
    original: { title: 'Mug', description: '<p>Holds tea.</p>' },
  })
  await translate(db, MUG, { title: '' })
  expect(await db.selectFrom('product_translations').selectAll().execute()).toEqual([])
})

test('T4: what is missing falls back, marked with its language', async () => {
  const db = await smallShop()
  await translate(db, MUG, { title: 'Becher' })
  const mug = await productIn(db, 'de', 'mug')
  expect([mug.lang, mug.descriptionLang, mug.descriptionHtml]).toEqual([undefined, 'en', '<p>Holds tea.</p>'])
  expect(await productIn(db, 'de', 'lamp')).toMatchObject({ title: 'Lamp', lang: 'en' })

  await setLanguages(db, { languages: ['de', 'en', 'ja'] })
  expect(await productIn(db, 'ja', 'mug')).toMatchObject({ title: 'Becher', lang: 'de' })
  expect((await productIn(db, 'en', 'mug')).title).toBe('Mug')
})

test('refuses a stale version, an unknown record and an option of another product', async () => {
  const db = await smallShop()
  const { version } = await findProductTranslation(db, GERMAN, MUG)
  await translate(db, MUG, { title: 'Becher', version })
  await expect(translate(db, MUG, { title: 'Tasse', version })).rejects.toMatchObject(refusal('STALE'))
  await expect(translate(db, 99, {})).rejects.toMatchObject(refusal('NOT_FOUND'))
  await expect(translate(db, LAMP, { title: 'Lampe', options: [COLOUR] }))
    .rejects.toMatchObject(refusal('INVALID_INPUT', 'options.0.name'))
  expect((await findProductTranslation(db, GERMAN, LAMP)).title).toBe('')
})

test('finds products by translated titles, option values and categories, in that language only', async () => {
  const db = await smallShop()
  await translate(db, MUG, { title: 'Becher', options: [COLOUR] })
  await translate(db, MUG, { title: '朝のマグカップ' }, JAPANESE)
  const { id } = await db.selectFrom('categories').select('id').where('name', '=', 'Lighting').executeTakeFirstOrThrow()
  await saveCategoryTranslation(db, GERMAN, id, { name: 'Beleuchtung', version: '' })

  expect(await titlesIn(db, 'de', { q: 'becher' })).toEqual(['Becher'])
  expect((await titlesIn(db, 'de', { q: 'grün' })).sort()).toEqual(['Apron', 'Becher'])
  expect(await titlesIn(db, 'de', { q: 'beleuchtung' })).toEqual(['Lamp'])
  expect(await titlesIn(db, 'ja', { q: 'マグ' })).toEqual(['朝のマグカップ'])
  for (const q of ['becher', 'beleuchtung', 'マグ']) expect(await titlesIn(db, 'en', { q }), q).toEqual([])

  await translate(db, MUG, { title: '' })
  expect(await titlesIn(db, 'de', { q: 'becher' })).toEqual([])
})

test('filters and sorts in the shopper’s language', async () => {
  const db = await smallShop()
  await translate(db, MUG, { title: 'Becher', options: [COLOUR] })
  await translate(db, APRON, { title: 'Schürze' })
  await translate(db, LAMP, { title: 'Öllampe' })
  expect(await titlesIn(db, 'de', { sort: 'title' })).toEqual(['Becher', 'Öllampe', 'Schürze'])
  expect(await titlesIn(db, 'de', { 'option.Farbe': 'Grün', 'sort': 'title' })).toEqual(['Becher', 'Schürze'])
  expect((await listIn(db, 'de', {})).facets.options.map(option => option.label)).toContain('Farbe')

  const green = { name: 'Colour', label: '色', values: [{ value: 'Green', label: '緑' }] }
  await translate(db, MUG, { title: 'カップ', options: [green] }, JAPANESE)
  await translate(db, APRON, { title: 'まえかけ' }, JAPANESE)
  await translate(db, LAMP, { title: 'あかり' }, JAPANESE)
  expect(await titlesIn(db, 'ja', { sort: 'title' })).toEqual(['あかり', 'カップ', 'まえかけ'])
  expect(await titlesIn(db, 'ja', { 'option.色': '緑', 'sort': 'title' })).toEqual(['カップ', 'まえかけ'])
})

test('translates a page and the settings’ texts, moves the revision, and counts the progress', async () => {
  const db = await smallShop()
  const revision = await currentRevision(db)
  await savePageTranslation(db, GERMAN, 1, { title: 'Über uns', body: 'Wer wir sind.', version: '' })
  expect(await currentRevision(db)).toBeGreaterThan(revision)
  expect(await asShopper(db, 'de', () => readTextPage(db, 'about')))
    .toMatchObject({ title: 'Über uns', html: '<p>Wer wir sind.</p>' })

  await translate(db, MUG, { title: 'Becher', options: [COLOUR] })
  await translate(db, LAMP, { title: 'Lampe' })
  const save = (original, text) => saveTexts(db, GERMAN, { texts: [{ original, text }], version: '' })
  expect((await save('Gifts', 'Geschenke')).progress).toEqual({
    products: { translated: 1, total: 3 },
    options: { translated: 2, total: 5 },
    categories: { translated: 0, total: 2 },
    pages: { translated: 1, total: 1 },
    texts: { translated: 1, total: 3 },
  })
  expect(await asShopper(db, 'de', async () => (await loadTexts(db, ['Gifts']))('Gifts')))
    .toEqual({ text: 'Geschenke' })
  await expect(save('Gifts', 'x'.repeat(41))).rejects.toMatchObject(refusal('INVALID_INPUT', 'texts.0.text'))
  await expect(save('Gone', 'Weg')).rejects.toMatchObject(refusal('INVALID_INPUT', 'texts.0.original'))
})

test('the list of languages replaces LANGUAGES, and keeps what a save leaves out', async () => {
  const db = await smallShop()
  const { version } = await readLanguageSettings(db, ENVIRONMENT)
  await translate(db, MUG, { title: 'Becher' })
  expect(await setLanguages(db, { languages: ['fr', 'en'], version }))
    .toMatchObject({ offered: ['fr', 'en'], original: 'en' })
  expect(await setLanguages(db, { original: 'fr' })).toMatchObject({ languages: ['fr', 'en'], writtenIn: 'fr' })
  expect(await setLanguages(db, { languages: [] })).toMatchObject({ offered: ENVIRONMENT.languages, original: 'fr' })

  for (const languages of [['xx'], ['de', 'de']]) {
    await expect(setLanguages(db, { languages }))
      .rejects.toMatchObject({ problem: { fields: { languages: expect.stringMatching(/en, .*de/) } } })
  }
})

test('any known language can be translated into, but not the original', async () => {
  const db = await smallShop()
  expect(await requireTarget(db, ENVIRONMENT, 'fr')).toEqual({ language: 'fr', original: 'en' })
  await expect(requireTarget(db, ENVIRONMENT, 'en')).rejects.toMatchObject(refusal('INVALID_INPUT'))
  await expect(requireTarget(db, ENVIRONMENT, 'xx')).rejects.toMatchObject(refusal('NOT_FOUND'))
})

test('a backup brings the translations and their search words back', async () => {
  const [db, restored] = [await smallShop(), await emptyShop()]
  const scratch = mkdtempSync(join(tmpdir(), 'bodega-test-'))
  onTestFinished(() => rmSync(scratch, { recursive: true }))
  const saved = await translate(db, MUG, { title: 'Becher', options: [COLOUR] })
  await backUp(db, join(scratch, 'backup.sqlite'))
  await restore(restored, join(scratch, 'backup.sqlite'), { scratch, force: true })
  expect(await findProductTranslation(restored, GERMAN, MUG)).toEqual(saved)
  expect(await titlesIn(restored, 'de', { q: 'becher' })).toEqual(['Becher'])
})

test('the sample shop has its categories, options and texts in each language', async () => {
  const db = await emptyShop()
  await addSamples(db, readFileSync(new URL('../../../../demo/catalog.csv', import.meta.url)))
  await transact(db, addSampleTranslations)
  for (const language of ['ar', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt', 'tr', 'zh']) {
    const { categories, options, texts } = await readProgress(db, language)
    for (const { translated, total } of [categories, options, texts]) expect(translated, language).toBe(total)
  }
  const { title, lang } = await productIn(db, 'de', 'morning-mug')
  expect(lang).toBeUndefined()
  expect(await titlesIn(db, 'de', { q: title })).toContain(title)
  expect((await readLanguageSettings(db, { ...ENVIRONMENT, languages: ['de'] })).writtenIn).toBe('en')
})
