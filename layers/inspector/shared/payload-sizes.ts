export interface PayloadSizes {
  total: number
  /** Largest first. */
  stores: { id: string, bytes: number }[]
  /** `useState`, `useAsyncData` and Nuxt's own entries. */
  other: number
}

const bytesOf = (text: string): number => new TextEncoder().encode(text).length

/** The indexes that an entry refers to. In a list such as `["Map", 4, 5]`, the text names its type. */
function referencesOf(entry: unknown): number[] {
  if (typeof entry !== 'object' || !entry) return []
  return Object.values(entry).filter((part): part is number => typeof part === 'number' && part >= 0)
}

/**
 * Measures the text of Nuxt's payload. It is in devalue's format: one flat list, in which objects refer to their values
 * by index. A value that two stores share is written once, and counts for the first.
 */
export function measurePayload(text: string): PayloadSizes {
  const parsed: unknown = JSON.parse(text)
  const entries: unknown[] = Array.isArray(parsed) ? parsed : []

  /** The object at an index, without wrappers such as `["Reactive", 3]`. */
  function objectAt(index: unknown): object {
    const entry = typeof index === 'number' ? entries[index] : undefined
    if (Array.isArray(entry)) return objectAt(entry[1])
    return typeof entry === 'object' && entry ? entry : {}
  }

  const counted = new Set<number>()
  function bytesFrom(index: number): number {
    if (counted.has(index)) return 0
    counted.add(index)
    const entry = entries[index]
    // devalue escapes these two, so that the text is safe in a script element. The 1 is the comma.
    const own = bytesOf(JSON.stringify(entry).replaceAll('<', '\\u003C').replaceAll('/', '\\u002F')) + 1
    return referencesOf(entry).reduce((sum, next) => sum + bytesFrom(next), own)
  }

  const stores = Object.entries(objectAt(Reflect.get(objectAt(0), 'pinia')))
    .map(([id, index]) => ({ id, bytes: bytesFrom(Number(index)) }))
    .sort((a, b) => b.bytes - a.bytes)
  const total = bytesOf(text)
  return { total, stores, other: stores.reduce((rest, { bytes }) => rest - bytes, total) }
}
