import type { Database } from '../../db/tables'
import { loadPhrases, optionPhrase, valuePhrase } from './phrases'
import { readsTranslations, type Wording } from './wording'

/** An option's name, and the values that it has somewhere. */
export type OptionValues = [name: string, values: string[]]

export interface OptionWording {
  name: (option: string) => Wording
  value: (option: string, value: string) => Wording
}

const AS_WRITTEN: OptionWording = { name: text => ({ text }), value: (_option, text) => ({ text }) }

/** Loads the names and values of options in the current language. */
export async function loadOptionWording(db: Database, options: OptionValues[]): Promise<OptionWording> {
  if (!readsTranslations()) return AS_WRITTEN
  const book = await loadPhrases(db, options.flatMap(([name, values]) =>
    [optionPhrase(name), ...values.map(value => valuePhrase(name, value))]))
  return { name: option => book(optionPhrase(option)), value: (option, value) => book(valuePhrase(option, value)) }
}
