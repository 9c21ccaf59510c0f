import { msg } from './messages'

/** Shown in the language that is offered, so the build puts its translations into a small file of their own. */
export const LANGUAGE_OFFER = msg('This page is also available in your language.')

// Each language in its own name, as a switcher shows it. These are written out because Intl's names differ between
// runtimes, which would be a hydration mismatch.
const NAMES: Record<string, string> = {
  ar: 'العربية', de: 'Deutsch', en: 'English', es: 'Español', fr: 'Français', it: 'Italiano',
  ja: '日本語', nl: 'Nederlands', pl: 'Polski', pt: 'Português', tr: 'Türkçe', zh: '简体中文',
}

/** A language that a fork adds gets its name from Intl. */
export function languageName(code: string): string {
  return NAMES[code] ?? new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code
}
