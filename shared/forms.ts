import type * as v from 'valibot'
import type { Problem } from './errors'

/** What a form holds: text by field name, with nested fields named by their path, such as `zones.0.name`. */
export type FormValues = Record<string, string>

/** The API route that a form submits to, such as `PATCH /api/cart/lines/12`. */
export type FormRoute = `${'POST' | 'PUT' | 'PATCH' | 'DELETE'} /api/${string}`

/** A form that was posted without JavaScript and refused, for the page to show again. */
export interface RejectedForm {
  route: string
  values: FormValues
  problem: Problem
}

export function withoutPasswords(values: FormValues): FormValues {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !/password/i.test(name)))
}

/** What a form submits, by field name: text, or a file from a file input. */
type Submitted = Record<string, unknown>

interface SchemaShape {
  type: string
  wrapped?: SchemaShape
  entries?: Record<string, SchemaShape>
  item?: SchemaShape
  /** Set by `keptList`. */
  isKeptList?: boolean
}

/** The number of items in the form's list with this name. */
export function countItems(values: Submitted, name: string): number {
  const below = Object.keys(values).filter(key => key.startsWith(`${name}.`))
  return new Set(below.map(key => key.slice(name.length + 1).split('.')[0])).size
}

function isLeftBlank({ type }: SchemaShape, values: Submitted, name: string): boolean {
  if (type === 'number') return values[name] === ''
  return type === 'object' && Object.keys(values).every(key => !key.startsWith(`${name}.`) || !values[key])
}

function read(schema: SchemaShape, values: Submitted, name: string): unknown {
  const { wrapped, entries, item } = schema
  // A blank is null if the schema allows that, since a field that is left out may keep its stored value.
  const blank = schema.type.startsWith('null') ? null : undefined
  if (schema.isKeptList && !(name in values) && !countItems(values, name)) return undefined
  if (wrapped) return isLeftBlank(wrapped, values, name) ? blank : read(wrapped, values, name)
  if (item) {
    return Array.from({ length: countItems(values, name) }, (_, index) => read(item, values, `${name}.${index}`))
  }
  if (entries) {
    const fields = Object.entries(entries)
    return Object.fromEntries(fields.map(([key, field]) => [key, read(field, values, name ? `${name}.${key}` : key)]))
  }
  const text = values[name]
  // A browser sends nothing for a checkbox that is not checked.
  if (schema.type === 'boolean') return Boolean(text)
  return schema.type === 'number' && /^\s*-?\d+(?:\.\d+)?\s*$/.test(String(text)) ? Number(text) : text
}

/** Converts a form's flat text values to the shape of the JSON body, so that one schema checks both. */
export function fromForm(schema: v.GenericSchema, values: Submitted): unknown {
  return read(schema, values, '')
}
