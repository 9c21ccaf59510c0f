import { expect, it } from 'vitest'
import { toShopError } from '#shared/reply-errors'

it('reads the shop’s own error with its facts', () => {
  const data = { code: 'INSUFFICIENT_STOCK', message: 'Only 2 left.', available: 2 }
  expect(toShopError({ statusCode: 409, data })).toMatchObject({ status: 409, problem: data })
})

it.each([
  [401, 'FORBIDDEN'], [404, 'NOT_FOUND'], [418, 'INVALID_INPUT'], [500, 'INTERNAL'], [504, 'UNAVAILABLE'],
])('keeps the status %i, message and data of a plain createError', (statusCode, code) => {
  const data = { code: 'THEIR_OWN' }
  expect(toShopError({ statusCode, message: 'No tea.', data }))
    .toMatchObject({ status: statusCode, data, problem: { code, message: 'No tea.' } })
})

it.each([undefined, null, '<html>Bad gateway</html>', {}])('takes %j as a shop that was not reached', (body) => {
  expect(toShopError(body)).toMatchObject({ status: 503, problem: { code: 'UNAVAILABLE' } })
})
