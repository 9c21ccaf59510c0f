import { describe, expect, it } from 'vitest'
import { localeOf } from '#server/catalogs'
import { sitemapXml } from '#server/domain/catalog/sitemap'
import { isNamed } from '#server/domain/shop/legal-page-names'
import { hrefIn, matchLanguage, splitLanguage } from '#shared/languages'
import { ALL_LANGUAGES } from '../support/languages'

const offered = ['de', 'en', 'pt-BR']

describe('addresses', () => {
  it.each([
    ['en', '/', '/en/'],
    ['en', '/cart#top', '/en/cart#top'],
    ['en', '/english', '/en/english'],
    ['en', '/en/cart', '/en/cart'],
    ['en', '/pt-BR/cart', '/pt-BR/cart'],
    ['en', '//other.example', '//other.example'],
    ['en', 'https://other.example/', 'https://other.example/'],
    ['de', '/cart', '/cart'],
    ['fr', '/cart', '/cart'],
  ])('in %s, %s is at %s', (code, path, href) => expect(hrefIn({ code, offered }, path)).toBe(href))

  it.each([
    ['/en', { code: 'en', rest: '/' }],
    ['/en?q=/de', { code: 'en', rest: '/?q=/de' }],
    ['/en/en/cart', { code: 'en', rest: '/en/cart' }],
    ['/fr/cart', { rest: '/fr/cart' }],
  ])('splits %s', (path, parts) => expect(splitLanguage(path, offered)).toEqual(parts))
})

it('matches a browser’s wishes in their order, and a region to its language', () => {
  const match = (...wishes) => matchLanguage(wishes, offered)
  expect([match('fr', 'EN-gb', 'de'), match('pt-PT'), match('fr', '')]).toEqual(['en', 'pt-BR', undefined])
})

it('gives LOCALE to the language that it names, or else to English', () => {
  const locales = (offered, locale) => offered.map(code => localeOf(code, { offered, locale }))
  expect(locales(['de', 'en', 'ar'], 'de-CH')).toEqual(['de-CH', 'en', 'ar-u-nu-latn'])
  expect(locales(['en', 'fr'], 'sv-SE')).toEqual(['sv-SE', 'fr'])
  expect(localeOf('en', { offered: [], locale: 'de-DE' })).toBe('de-DE')
})

it('keeps each part of a sitemap in twelve languages within the protocol’s limits', () => {
  const paths = Array.from({ length: 1000 }, (_, index) => `/products/${'%E3%81%82'.repeat(60)}-${index}`)
  const part = number => sitemapXml('https://shop.example', paths, number, ALL_LANGUAGES)
  expect(part().match(/<sitemap>/g)).toHaveLength(3)
  expect(part(1).length).toBeLessThan(50_000_000)
  expect([1, 2, 3].reduce((sum, number) => sum + part(number).match(/<url>/g).length, 0)).toBe(12_000)
})

it.each([
  ['terms', ['Allgemeine Geschäftsbedingungen', 'Términos', 'Algemene voorwaarden', '利用規約', 'الشروط والأحكام']],
  ['returns', ['Rückgabe', 'Rétractation', 'Devoluções', 'Zwroty', 'İade', '退货政策', 'سياسة الإرجاع']],
  ['privacy', ['Polityka prywatności', 'プライバシーポリシー', 'سياسة الخصوصية']],
])('finds the %s page by its name in other languages', (kind, names) => {
  expect([...names, 'Resin care'].filter(name => isNamed(kind, name))).toEqual(names)
})
