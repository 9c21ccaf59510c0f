import type { OwnFormat } from '../format'

export const WIX: OwnFormat<string> = {
  name: 'Wix', names: {}, byPattern: () => undefined, unused: /^$/, recognises: () => false, read: () => [],
}
