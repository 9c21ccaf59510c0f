import type { Serializer } from 'pinia-plugin-persistedstate'
import type { GenericSchema } from 'valibot'

/** Gives the state to restore, or false if what is stored has the wrong shape. */
type Check = (stored: Record<string, unknown>) => object | false

function checkOf(schema: GenericSchema<unknown, object>): Check {
  return (stored) => {
    const result = schema['~standard'].validate(stored)
    return !(result instanceof Promise) && !result.issues && result.value
  }
}

/**
 * A serializer for persisted stores that validates what it reads, since browser storage may be corrupt or outdated.
 * Invalid data throws, and the persistence plugin then keeps the store's defaults. It takes a Valibot schema or a
 * function. The stores that every page loads use a function, which keeps Valibot's 3 kB out of the main script.
 */
export function checkedJson(shape: GenericSchema<unknown, object> | Check): Serializer {
  const check = typeof shape === 'function' ? shape : checkOf(shape)
  return {
    serialize: JSON.stringify,
    deserialize(text) {
      const stored: unknown = JSON.parse(text)
      const state = stored instanceof Object && check({ ...stored })
      if (!state) throw new Error('The stored state has the wrong shape.')
      return state
    },
  }
}

export function isTextList(value: unknown, maxLength: number): value is string[] {
  return Array.isArray(value) && value.length <= maxLength && value.every(item => typeof item === 'string')
}
