import { describe, expect, it } from 'vitest'
import { newToken } from '#server/domain/accounts/tokens'
import { describeValue, redactText } from '../../shared/redact'

const shown = (name, value) => JSON.parse(describeValue(name, value))

describe('the inspector hides', () => {
  it.each([
    'password', 'newPassword', 'token', 'access_token', 'clientSecret', 'key', 'apiKey', 'address.pin', 'Authorization',
  ])('a value named %s, at any depth', (name) => {
    expect(shown(name, 'hunter2')).toBe('(hidden)')
    expect(describeValue('state', [{ deep: new Map([[name, { more: 'hunter2' }]]) }])).not.toContain('hunter2')
  })

  it('a token in a path, a key or a query', () => {
    const token = newToken()
    expect(redactText(`/api/orders/${token}/reviews?page=2`)).toBe('/api/orders/(hidden)/reviews?page=2')
    expect(redactText('/reset-password?a=1&token=abc#top')).toBe('/reset-password?a=1&token=(hidden)#top')
    expect(shown('byId', { [token]: crypto.randomUUID() })).toEqual({ '(hidden)': '(hidden)' })
  })
})

it('leaves ordinary state as it is', () => {
  const state = { slug: 'rubber-plant-in-seagrass-basket', shipping: 490, monkey: 'yes', token: null, pinned: [1] }
  expect(shown('product', state)).toEqual(state)
})

it('writes whatever a store holds', () => {
  const state = { set: new Set([1]), big: 10n, when: new Date(0), url: new URL('http://a.example'), run() {} }
  expect(shown('state', Object.assign(state, { self: state }))).toEqual({
    set: [1], big: '10', when: '1970-01-01T00:00:00.000Z', url: '(URL)', run: '(function)', self: '(circular)',
  })
  expect(describeValue('text', 'ab '.repeat(2000))).toMatch(/… and 1002 more characters$/)
  expect(describeValue('nothing', undefined)).toBe('undefined')
})
