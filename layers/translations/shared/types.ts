import type { ImportError, ImportWarning } from '#shared/catalog-import'
import type { Versioned } from '#layers/admin/shared/versioned'
import type { TextField } from './limits'
import type { RecordKind } from './schemas'

export type LanguageSettings = Versioned<{
  /** These two are as they are stored, so they may be empty. */
  languages: string[]
  original: string
  /** These two are in force. */
  offered: string[]
  writtenIn: string
  /** English, and each language that has a PO file. */
  known: string[]
  /** Those that the back office speaks. */
  backOffice: string[]
}>

export type ProductField = 'title' | 'description' | 'seoTitle' | 'seoDescription' | 'safety'

export interface OptionTranslation {
  name: string
  label: string
  values: { value: string, label: string }[]
}

/** Each field is blank if it has no translation. In `original`, a description or a body is safe HTML. */
type Translated<Field extends string> = Versioned<Record<Field, string> & { original: Record<Field, string> }>

export type ProductTranslation = Translated<ProductField> & { options: OptionTranslation[] }
export type CategoryTranslation = Translated<'name'>
export type PageTranslation = Translated<'title' | 'body'>
export type RecordTranslation = ProductTranslation | CategoryTranslation | PageTranslation

/** One record in one language. */
export interface RecordAddress {
  kind: RecordKind
  id: number
  language: string
}

export interface Count {
  translated: number
  total: number
}

export type Progress = Record<'products' | 'options' | 'categories' | 'pages' | 'texts', Count>

export type LanguageTexts = Versioned<{
  texts: { field: TextField, original: string, text: string }[]
  progress: Progress
}>

/** The counts are of rows. If there are errors, nothing was saved and the first four are zero. */
export interface SheetReport {
  saved: number
  unchanged: number
  blank: number
  /** Rows whose original no longer exists. */
  skipped: number
  badRows: number
  warnings: ImportWarning[]
  errors: ImportError[]
}
