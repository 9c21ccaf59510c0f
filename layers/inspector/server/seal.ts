import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto'

// The page carries its own report, encrypted. So the server stores nothing, and a visitor can open only what was sent
// to them. The key lasts as long as the process.
const key = randomBytes(32)
const CIPHER = 'aes-256-gcm'

export function seal(text: string): string {
  const nonce = randomBytes(12)
  const cipher = createCipheriv(CIPHER, key, nonce)
  const bytes = Buffer.concat([cipher.update(text), cipher.final()])
  return Buffer.concat([nonce, cipher.getAuthTag(), bytes]).toString('base64url')
}

/** Undefined if it was changed, or sealed by another process. */
export function unseal(sealed: string): string | undefined {
  const bytes = Buffer.from(sealed, 'base64url')
  try {
    const cipher = createDecipheriv(CIPHER, key, bytes.subarray(0, 12), { authTagLength: 16 })
    cipher.setAuthTag(bytes.subarray(12, 28))
    return Buffer.concat([cipher.update(bytes.subarray(28)), cipher.final()]).toString()
  }
  catch {
    return undefined
  }
}
