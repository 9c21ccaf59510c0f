import type { FormValues } from '#shared/forms'

/** The reverse of `fromForm`: a record as a form's flat text. */
export function toFormValues(value: unknown, name = ''): FormValues {
  if (typeof value === 'boolean') return { [name]: value ? 'on' : '' }
  if (typeof value === 'string' || typeof value === 'number') return { [name]: String(value) }
  if (!value) return { [name]: '' }
  return Object.fromEntries(Object.entries(value).flatMap(([key, part]) =>
    Object.entries(toFormValues(part, name ? `${name}.${key}` : key))))
}
