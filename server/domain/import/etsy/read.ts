import type { OwnFormat } from '../format'

export const ETSY: OwnFormat<string> = {
  name: 'Etsy', names: {}, byPattern: () => undefined, unused: /^$/, recognises: () => false, read: () => [],
}
