import fc from 'fast-check'
import { expect, it } from 'vitest'
import { localPath } from '#shared/paths'

it.each(['/', '/account', '/products?sort=title&page=2#grid', '/products/%E6%B9%AF'])('keeps %s', (path) => {
  expect(localPath(path, '/fallback')).toBe(path)
})

it.each([
  'https://other.example', '//other.example', '/\\other.example', '/\t/other.example', '/.//other.example', '//',
  'javascript:alert(1)', 'account', '', undefined, ['/account'],
].map(path => [path]))('falls back from %j', (path) => {
  expect(localPath(path, '/fallback')).toBe('/fallback')
})

it('never gives a path that a browser would follow to another site', () => {
  const piece = fc.constantFrom(
    '/', '\\', '.', '..', '%2e', '%2f', '\t', '\n', ' ', '@', ':', '?', '#', 'other.example',
  )
  fc.assert(fc.property(fc.string({ unit: piece }), (rest) => {
    expect(new URL(localPath(`/${rest}`, '/'), 'https://shop.example').origin).toBe('https://shop.example')
  }), { seed: 7, numRuns: 3000 })
})
