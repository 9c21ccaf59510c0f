import type { Serializer } from 'pinia-plugin-persistedstate'
import * as v from 'valibot'

/**
 * Browser storage may hold anything: another version's shape, or junk. What fails the schema throws here, which the
 * persistence plugin takes as "nothing stored".
 */
export function checkedJson(schema: v.GenericSchema<unknown, object>): Serializer {
  return { serialize: JSON.stringify, deserialize: text => v.parse(schema, JSON.parse(text)) }
}
