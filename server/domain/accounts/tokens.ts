import { createHash, randomBytes } from 'node:crypto'

export function newToken(): string {
  return randomBytes(24).toString('base64url')
}

/** Only this hash is stored, so that nobody can sign in with a copy of the database. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url')
}
