import { afterAll, beforeAll, expect } from 'vitest'
import { startServer } from '../support/server'

/** One server for a whole test file. The object is filled in before the first test. */
export function serverForFile(settings = {}) {
  const server = {}
  beforeAll(async () => void Object.assign(server, await startServer(settings)))
  afterAll(() => server.stop?.())
  return server
}

/** A pattern for `toMatchObject` that matches an error response in the documented shape. */
export function refusal(status, code, ...fields) {
  const named = fields.length ? { fields: Object.fromEntries(fields.map(field => [field, expect.any(String)])) } : {}
  return { status, body: { data: { code, message: expect.any(String), ...named } } }
}

/** A visitor's cart as `[variantId, quantity]` pairs. */
export async function cartOf(shopper) {
  return (await shopper.get('/api/cart')).body.lines.map(line => [line.variantId, line.quantity])
}
