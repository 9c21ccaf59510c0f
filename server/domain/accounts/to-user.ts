import type { User } from '#shared/types/account'

/** The fields of a row of `users` that the API may show. */
export function toUser(row: Omit<User, 'language'> & { language: string | null }): User {
  const { id, email, name, role, language } = row
  return { id, email, name, role, ...language && { language } }
}
