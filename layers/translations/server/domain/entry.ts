import * as v from 'valibot'
import { sanitizeDescription } from '#server/domain/catalog/description'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { longText, optionalText } from '#shared/schemas/fields'
import { translateIssue } from '#shared/schemas/issue-message'
import { TEXT_FIELDS, type TextField } from '../../shared/limits'
import {
  CategoryTranslationInput, OptionLabel, PageTranslationInput, ProductTranslationInput, ValueLabel,
} from '../../shared/schemas'
import type { ProductField } from '../../shared/types'

interface Texts {
  /** A slug, an option's name, or an area of the settings. */
  key: string
  original: string
  /** Blank if there is none. */
  translation: string
}

export type ProductEntry = Texts & { kind: 'product', id: number, field: ProductField }
export type CategoryEntry = Texts & { kind: 'category', id: number, field: 'name' }
export type PageEntry = Texts & { kind: 'page', id: number, field: 'title' | 'body' }
export type OptionEntry = Texts & { kind: 'option', phraseKey: string, field: 'name' | 'value' }
export type TextEntry = Texts & { kind: 'text', phraseKey: string, field: TextField }

/** One of the merchant's texts in one language: a field of a form, and a row of the sheet. */
export type Entry = ProductEntry | CategoryEntry | PageEntry | OptionEntry | TextEntry

export function isHtml({ field }: Entry): boolean {
  return field === 'description' || field === 'body'
}

export function isMultiline(entry: Entry): boolean {
  if (entry.kind === 'text') return TEXT_FIELDS[entry.field].multiline
  return isHtml(entry) || entry.field === 'safety' || entry.field === 'seoDescription'
}

function schemaOf(entry: Entry): v.GenericSchema<string> {
  switch (entry.kind) {
    case 'product': return ProductTranslationInput.entries[entry.field].wrapped
    case 'category': return CategoryTranslationInput.entries.name.wrapped
    case 'page': return PageTranslationInput.entries[entry.field].wrapped
    case 'option': return entry.field === 'name' ? OptionLabel : ValueLabel
    case 'text': return (isMultiline(entry) ? longText : optionalText)(TEXT_FIELDS[entry.field].max)
  }
}

/**
 * The entry with its new translation, checked and safe to store. The list is empty if nothing was sent, or if nothing
 * would change. An error names the form field `name`.
 */
export function changeOf(entry: Entry, typed: string | undefined, name: string = entry.field): Entry[] {
  if (typed === undefined || typed === entry.translation) return []
  const result = v.safeParse(schemaOf(entry), typed)
  if (!result.success) throw fieldError('INVALID_INPUT', name, translateIssue(result.issues[0], t))
  const translation = isHtml(entry) ? sanitizeDescription(result.output, name) : result.output
  return translation === entry.translation ? [] : [{ ...entry, translation }]
}
