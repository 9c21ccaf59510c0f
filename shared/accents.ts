import { msg } from './messages'

/** The most accents on one letter. Unicode normalisation takes quadratic time in this number. */
const MAX_ACCENTS = 100
const ACCENT_RUN = new RegExp(`\\p{M}{${MAX_ACCENTS + 1}}`, 'u')

export const TOO_MANY_ACCENTS = msg('A letter can have up to 100 accents.')

export function hasTooManyAccents(text: string): boolean {
  return ACCENT_RUN.test(text)
}
