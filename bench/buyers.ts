import type { Address } from '../shared/schemas/address'
import { slugify } from '../shared/text'
import { pick, seededDice } from './dice'

const words = (text: string): string[] => text.split(/\s+/)

const FIRST_NAMES = words(`Anna Ben Chloé David Elif Émile Fatima Grace Hannah Ivan James Jürgen Karin Liam Maria Noah
  Olivia Pedro Quinn Rosa Sam Sofía Thomas Uma Victor Wei Yusuf Zoë`)
const COMMON_NAMES = words('Smith Johnson Müller García Brown O’Neill Nguyen Rossi Kowalski Martin')
const SYLLABLES = words('ash ber cot dal ford gren ham kin ley mont nel par ridge son ter ver wick yar')
const STREETS = words('Main Oak Maple Station Church Harbour Mill Park Garden Bridge School Lake')
const CITIES = words('Portland Salem Eugene Bend Medford Albany Ashland Astoria Corvallis Springfield')
/** Half of the buyers have the first, as with a large provider. */
const MAIL_HOSTS = words('bigmail bigmail bigmail post inbox letterbox')

export interface Buyer {
  email: string
  phone: string | null
  address: Address
}

/** The same person for the same number. A third have one of ten common surnames. */
export function generateBuyer(number: number): Buyer {
  const dice = seededDice(Math.imul(number + 1, 2654435761))
  const rareName = Array.from({ length: 3 }, () => pick(dice, SYLLABLES)).join('')
  const surname = dice(3) ? rareName.charAt(0).toUpperCase() + rareName.slice(1) : pick(dice, COMMON_NAMES)
  const name = `${pick(dice, FIRST_NAMES)} ${surname}`
  return {
    email: `${slugify(name).replace('-', '.')}${number}@${pick(dice, MAIL_HOSTS)}.example`,
    phone: dice(2) ? `+1 503 555 ${1000 + dice(9000)}` : null,
    address: {
      name,
      line1: `${1 + dice(2000)} ${pick(dice, STREETS)} Street`,
      line2: dice(5) ? '' : `Apartment ${1 + dice(40)}`,
      city: pick(dice, CITIES),
      postalCode: String(97001 + dice(900)),
      region: 'OR',
      country: 'US',
    },
  }
}
