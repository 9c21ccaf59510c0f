import { placeInCompound } from './compounds'
import type { Condition, Field, Term } from './full-text'
import { formsOf } from './variations'
import { isUnspaced, partsOf, type TypedWord } from './words'

export const WORD_FIELDS: Field[] = ['title', 'details', 'description']
/** Also searches inside compound words. */
export const ALL_FIELDS: Field[] = [...WORD_FIELDS, 'tails']

// A prefix of one or two letters would match nearly every description.
const SHORTEST_DESCRIPTION_PREFIX = 3

function mayBePrefix(word: string, field: Field): boolean {
  if (field === 'tails') return placeInCompound(word) === 'anywhere'
  return field !== 'description' || word.length >= SHORTEST_DESCRIPTION_PREFIX
}

function termsFor(word: string, field: Field, prefixes: boolean): Term[] {
  if (field === 'tails' && (isUnspaced(word) || placeInCompound(word) === 'nowhere')) return []
  const open = isUnspaced(word) || (prefixes && mayBePrefix(word, field))
  // A guessed form that is short would often be there by chance: "vases" gives "vas", which ends "canvas".
  return formsOf(word).filter(form => field !== 'tails' || form === word || placeInCompound(form) === 'anywhere')
    .map(form => ({ field, word: form, prefix: open && form === word }))
}

function conditionFor(words: TypedWord[], fields: Field[], prefixes: boolean): Condition {
  return words.flatMap(partsOf).map(({ word, spelledOut }) =>
    [...new Set([word, spelledOut])].flatMap(spelling => fields.flatMap(field => termsFor(spelling, field, prefixes))))
}

/** Matches products that have every word, in one of its forms, in one of the fields. */
export function wholeWords(words: TypedWord[], fields: Field[]): Condition {
  return conditionFor(words, fields, false)
}

/** As `wholeWords`, but the start of a word will do. */
export function wordStarts(words: TypedWord[], fields: Field[]): Condition {
  return conditionFor(words, fields, true)
}
