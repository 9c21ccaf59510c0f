import { expect, it } from 'vitest'
import { shortName } from '../../server/domain/short-name'

it.each([
  ['Ada Buyer', 'Ada B.'],
  ['  Jean-Luc  de la Fontaine ', 'Jean-Luc F.'],
  ['Cher', 'Cher'],
  ['Zoe E\u0301tienne', 'Zoe E\u0301.'],
  ['太郎 𠮷田', '太郎 𠮷.'],
  ['王小明', '王.'],
  ['ada@example.com', 'a.'],
])('shows "%s" as "%s"', (name, shown) => {
  expect(shortName(name)).toBe(shown)
})
