import type { OwnFormat } from '../format'

export const SQUARESPACE: OwnFormat<string> = {
  name: 'Squarespace', names: {}, byPattern: () => undefined, unused: /^$/, recognises: () => false, read: () => [],
}
