import * as v from 'valibot'
import { type FieldErrors, ShopError } from '../errors'
import { inEnglish, type Translate } from '../messages'
import { translateIssue } from './issue-message'

function messageOf(issue: v.BaseIssue<unknown>, t: Translate): string {
  if (issue.input === undefined) return t('This is required.')
  return issue.type === 'object' ? t('Send this as an object.') : translateIssue(issue, t)
}

/** The checked value, or an INVALID_INPUT error with the first cause for each field, in the language of `t`. */
export function parseInput<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  t: Translate = inEnglish,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input)
  if (result.success) return result.output

  const fields: FieldErrors = {}
  for (const issue of result.issues) fields[v.getDotPath(issue) ?? 'body'] ??= messageOf(issue, t)
  const [only, ...others] = Object.values(fields)
  const message = only && !others.length ? only : t('Please correct the marked fields.')
  throw new ShopError('INVALID_INPUT', message, { fields })
}
