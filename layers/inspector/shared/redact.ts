const HIDDEN = '(hidden)'
const MAX_CHARACTERS = 5000
const MAX_DEPTH = 12

/** Names such as `newPassword`, `access_token`, `apiKey` and `key`. Matched in snake case. */
const SECRET_NAME = /pass(?:word|phrase)|token|secret|credential|authorization|(?:^|_)(?:key|pwd|pin|otp|jwt|cvc)$/
/** A long word of mixed case, of hexadecimal digits, or a UUID. A slug is none of these. */
const RANDOM_WORD = /^(?:(?=.*[a-z])(?=.*[A-Z]).*|.*[\da-f]{24}.*|[\da-f-]{36})$/

function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])|[.-]/g, '_').toLowerCase())
}

/** Hides tokens in a text, such as the one in a guest order's path, or the value in `?token=…`. */
export function redactText(text: string): string {
  return text
    .replace(/([?&]([\w.-]+)=)[^&#\s]+/g, (whole, start: string, name: string) =>
      isSecretName(name) ? start + HIDDEN : whole)
    .replace(/[\w-]{20,}/g, word => RANDOM_WORD.test(word) ? HIDDEN : word)
}

function redactEntries(entries: [unknown, unknown][], parents: object[]): object {
  return Object.fromEntries(entries.map(([key, part]) => [redactText(String(key)), redact(String(key), part, parents)]))
}

/** A copy that JSON can write, whatever a store holds. */
function redact(name: string, value: unknown, parents: object[]): unknown {
  if (value && typeof value !== 'boolean' && isSecretName(name)) return HIDDEN
  if (typeof value === 'string') return redactText(value)
  if (typeof value === 'function') return '(function)'
  if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString()
  if (typeof value !== 'object' || !value || value instanceof Date) return value
  if (parents.includes(value)) return '(circular)'
  if (parents.length >= MAX_DEPTH) return '(too deep)'

  const path = [...parents, value]
  if (value instanceof Map) return redactEntries([...value], path)
  if (value instanceof Set || Array.isArray(value)) return [...value].map((item: unknown) => redact('', item, path))
  // A socket or a router leads to the whole app, and on the server to other visitors.
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype && prototype !== Object.prototype) return `(${value.constructor.name})`
  return redactEntries(Object.entries(value), path)
}

/** A piece of state as text for the panel, without passwords or tokens. */
export function describeValue(name: string, value: unknown): string {
  const text = JSON.stringify(redact(name, value, []), null, 2) ?? 'undefined'
  if (text.length <= MAX_CHARACTERS) return text
  return `${text.slice(0, MAX_CHARACTERS)}\n… and ${text.length - MAX_CHARACTERS} more characters`
}
