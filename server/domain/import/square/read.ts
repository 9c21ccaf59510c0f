import type { OwnFormat } from '../format'

export const SQUARE: OwnFormat<string> = {
  name: 'Square', names: {}, byPattern: () => undefined, unused: /^$/, recognises: () => false, read: () => [],
}
