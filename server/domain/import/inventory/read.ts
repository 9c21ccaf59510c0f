import type { OwnFormat } from '../format'

export const INVENTORY: OwnFormat<string> = {
  name: 'Inventory', names: {}, byPattern: () => undefined, unused: /^$/, recognises: () => false, read: () => [],
}
