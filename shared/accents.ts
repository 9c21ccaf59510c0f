/** On one letter. Normalising a letter, as an import and the search index do, takes time by the square of its accents. */
const MAX_ACCENTS = 100
const PILE = new RegExp(`\\p{M}{${MAX_ACCENTS + 1}}`, 'u')

export const TOO_MANY_ACCENTS = `A letter can have up to ${MAX_ACCENTS} accents.`

export function hasTooManyAccents(text: string): boolean {
  return PILE.test(text)
}
