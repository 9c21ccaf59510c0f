import * as v from 'valibot'
import { expect, it } from 'vitest'
import { TypedAddressEntry } from '#shared/schemas/address-forms'
import { ADDRESS } from '../support/client'

function slipsIn(country, postalCode, region = '') {
  const { issues = [] } = v.safeParse(TypedAddressEntry, { address: { ...ADDRESS, country, postalCode, region } })
  return issues.map(issue => v.getDotPath(issue))
}

it.each([
  ['DE', '01067'], ['DE', 'D-10115'], ['FR', '75008 Cedex 08'], ['NL', '1012ab'], ['GB', 'm1 1ae'], ['GB', 'EC1A1BB'],
  ['GB', 'BFPO 52'],
  ['PL', '00950'], ['PT', '4000-322'], ['SE', 'SE-114 55'], ['LV', 'LV-1050'], ['JP', '〒１００－０００１'], ['IE', ''],
  ['IE', 'D02 X285'], ['KE', 'any'],
  ['US', '97201-1234', 'oregon'], ['US', '20001', 'Washington, D.C.'], ['CA', 'h2x1y4', 'Québec'],
  ['BR', '01.310-100', 'SP'],
])('takes %s %s as people write it', (...address) => {
  expect(slipsIn(...address)).toEqual([])
})

it.each([
  ['DE', '1067'], ['AT', '10115'], ['NL', '1012'], ['GB', 'SW1A'], ['PT', '4000'], ['US', '9720', 'OR'],
  ['CA', '97201', 'ON'], ['AU', '200', 'NSW'],
])('catches the postal code %s %s', (...address) => {
  expect(slipsIn(...address)).toEqual(['address.postalCode'])
})

it.each([
  ['US', '97201', ''], ['US', '97201', 'Oregn'], ['CA', 'K1A 0B1', ''], ['AU', '2000', 'OR'], ['IN', '110001', ''],
])(
  'catches the region in %s %s “%s”',
  (...address) => {
    expect(slipsIn(...address)).toEqual(['address.region'])
  },
)
