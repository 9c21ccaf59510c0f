import { safeSlug } from '#server/domain/import/slug'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'

/** The address that the merchant typed for a category or page. Undefined if it is blank, or the one that it has. */
export function chosenSlug(
  typed: string | undefined,
  own: string | undefined,
  all: { slug: string, title: string }[],
): string | undefined {
  if (!typed || typed === own) return undefined
  const slug = safeSlug(typed)
  if (!slug) throw fieldError('INVALID_INPUT', 'slug', t('Enter an address with some letters or digits.'))
  if (slug === own) return undefined
  const holder = all.find(other => other.slug === slug)
  if (!holder) return slug
  throw fieldError('NAME_TAKEN', 'slug', t('“{title}” has this address. Enter another.', { title: holder.title }))
}
