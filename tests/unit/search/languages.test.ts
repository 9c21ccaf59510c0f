import { expect, it } from 'vitest'
import { fold, slugify } from '#shared/text'
import { importText } from '../import/files'
import { shopOf } from './shop'

const FINDS: Record<string, [typed: string, title: string][]> = {
  'a part of a compound': [
    ['kanne', 'Gießkanne'], ['tee', 'Kräutertee'], ['öl', 'Olivenöl'], ['glas', 'Weingläser'],
    ['trink', 'Edelstahltrinkflasche'],
    ['wein glas', 'Rotweinglas'], ['mütze', 'Wollmütze'], ['muetze', 'Wollmütze'], ['tas', 'Schoudertas'],
    ['boards', 'Snowboard'],
    ['halter', 'Edelstahltoilettenpapierrollenhalter'], ['brotkorb', 'Brot\u00ADkorb'],
  ],
  'an umlaut however it is written': [
    ['kuechenwaage', 'Küchenwaage'], ['kuchenwaage', 'Küchenwaage'], ['fuesse', 'Füße'], ['OELKANNE', 'Ölkanne'],
    ['ko\u0308hler', 'Koehler'],
    ['müller', 'Mueller'], ['blaabaer', 'Blåbær'], ['smoer', 'Smør'],
  ],
  'a number in any digits': [
    ['３２０', 'Vase 320'], ['٣٢٠', 'Vase 320'], ['۳۲۰', 'Vase ٣٢٠'], ['३२०', 'Vase 320'], ['320', 'Vase ๓๒๐'],
    ['৩২০', 'Vase ３２０'],
  ],
  'Arabic and Persian however they are typed': [
    ['کرسی', 'كرسي'], ['كيف', 'کیف'], ['ابريق', 'إبريق'], ['حقيبه', 'حقيبة'], ['حلوي', 'حلوى'], ['قلم', 'قَلَم'],
    ['عطر', 'عطـــر'],
    ['لیوانها', 'لیوان\u200Cها'], ['لیوان\u200Cها', 'لیوانها'], ['خوری', 'چای\u200Cخوری'],
  ],
  'an Arabic word with or without its article': [
    ['مصباح', 'المصباح'], ['المصباح', 'مصباح'], ['اطفال', 'سرير للأطفال'], ['الحليب', 'قهوة بالحليب'],
    ['شوكة', 'ملعقة وشوكة'],
  ],
  'Hebrew without its points, and Greek in either case': [['ספר', 'סֵפֶר'], ['ΚΟΣ', 'Κόσμημα']],
}

it.each(Object.entries(FINDS))('finds %s', async (_kind, pairs) => {
  const { find, correction } = await shopOf(...new Set(pairs.map(([, title]) => title)), 'Other')
  for (const [typed, title] of pairs) {
    expect.soft(await find(typed), typed).toContain(title)
    expect.soft(await find(typed), typed).not.toContain('Other')
    expect.soft(await correction(typed), typed).toBeNull()
  }
})

it('ranks a compound below the word itself, and above a mention in a description unless it is short', async () => {
  const { find } = await shopOf(
    'Steering Wheel', { title: 'Tablett', body: 'Für Kanne und Ring' }, 'Teekanne', { title: 'Krug', type: 'Kanne' },
    'Kanne', 'Ring',
  )
  expect(await find('kanne')).toEqual(['Kanne', 'Krug', 'Teekanne', 'Tablett'])
  expect(await find('ring')).toEqual(['Ring', 'Tablett', 'Steering Wheel'])
})

it('does not take the end of an English word for a word, nor its vowels for umlauts', async () => {
  const { find } = await shopOf(
    'Tapered Fork', 'Adjustable Strap', 'Women’s Cloak', 'Short Blunt Knife', 'Shoe', 'Blue',
  )
  for (const typed of ['red', 'table', 'men', 'oak']) expect(await find(typed), typed).toEqual([])
  expect([await find('shoe'), await find('blue')]).toEqual([['Shoe'], ['Blue']])
})

it('splits a compound that the shop writes as two words', async () => {
  const { find, correction } = await shopOf('Korb für Brot', 'Tisch für die Arbeit', 'Korb')
  expect([await find('brotkorb'), await correction('brotkorb')]).toEqual([['Korb für Brot'], 'brot korb'])
  expect(await find('arbeitstisch')).toEqual(['Tisch für die Arbeit'])
  expect(await correction('brottisch')).toBeNull()
})

it('finds the values of options, for as long as a variant has them', async () => {
  const { db, find } = await shopOf('Other')
  const header = 'Handle,Title,Option1 Name,Option1 Value,Variant Price'
  await importText(db, `${header}\ncap,Cap,Colour,Teal,5\ncap,,,Dunkelblau,5\nmug,Teal Mug,Size,Large,5`)
  expect([await find('teal cap'), await find('teal'), await find('blau')])
    .toEqual([['Cap'], ['Teal Mug', 'Cap'], ['Cap']])
  await importText(db, `${header}\ncap,Cap,Colour,Dunkelblau,5`)
  expect(await find('teal')).toEqual(['Teal Mug'])
})

it('folds the digits of every numbering system', () => {
  for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
    const digits = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(1234567890)
    if (/^\p{Nd}+$/u.test(digits)) expect(fold(digits), numberingSystem).toBe('1234567890')
  }
})

it('keeps in an address the letters and digits that search takes as alike', () => {
  expect(slugify('Füße: إبريق کیف ٣٢ Καφές סֵפֶר a\u00ADb')).toBe('fusse-إبريق-کیف-٣٢-καφες-סֵפֶר-a-b')
})
