import type { Serializer } from 'pinia-plugin-persistedstate'
import * as v from 'valibot'

/**
 * A serializer for persisted stores that validates what it reads, since browser storage may be corrupt or outdated.
 * Invalid data throws, and the persistence plugin then keeps the store's defaults.
 */
export function checkedJson(schema: v.GenericSchema<unknown, object>): Serializer {
  return { serialize: JSON.stringify, deserialize: text => v.parse(schema, JSON.parse(text)) }
}
