import { expect, it } from 'vitest'
import { addressLines, postalCodeComesFirst } from '#shared/address-lines'
import { COUNTRY_CODES } from '#shared/countries'

const STREET = { name: 'Ada', line1: 'Street 1', line2: '' }
const TOKYO = {
  name: '山田 花子', line1: '千代田1-1', line2: '', city: '千代田区', region: '東京都', postalCode: '100-0001', country: 'JP',
}

it.each([
  ['AT', 'Wien', '', '1010', ['1010 Wien']],
  ['GB', 'London', '', 'SW1A 1AA', ['London', 'SW1A 1AA']],
  ['US', 'Portland', 'OR', '97201', ['Portland OR 97201']],
  ['JP', 'Chiyoda-ku', 'Tokyo', '100-0001', ['Chiyoda-ku, Tokyo 100-0001']],
  ['IT', 'Roma', 'RM', '00184', ['00184 Roma RM']],
  ['ES', 'Getafe', 'Madrid', '28901', ['28901 Getafe', 'Madrid']],
  ['BR', 'São Paulo', 'SP', '01310-100', ['São Paulo - SP', '01310-100']],
  ['MX', 'Guadalajara', 'Jal.', '44100', ['44100 Guadalajara, Jal.']],
  ['TR', 'Kadıköy', 'İstanbul', '34710', ['34710 Kadıköy/İstanbul']],
  ['AE', 'Dubai', '', '', ['Dubai']],
])('writes an address in %s in that country\'s order', (country, city, region, postalCode, place) => {
  expect(addressLines({ ...STREET, city, region, postalCode, country }, 'Country'))
    .toEqual(['Ada', 'Street 1', ...place, 'Country'])
})

it('leaves no punctuation where a field is blank', () => {
  expect(addressLines({ ...STREET, city: 'Ankara', region: '', postalCode: '', country: 'TR' }))
    .toEqual(['Ada', 'Street 1', 'Ankara', 'TR'])
})

it('goes from large to small in Japanese script, with one postal mark', () => {
  const lines = ['〒100-0001', '東京都千代田区', '千代田1-1', '山田 花子']
  expect(addressLines(TOKYO, '日本')).toEqual(['日本', ...lines])
  expect(addressLines({ ...TOKYO, postalCode: '〒100-0001' }, 'Japan')).toEqual([...lines, 'Japan'])
})

it('goes by the script of the street and the city, and not of the name', () => {
  expect(addressLines({ ...TOKYO, line1: '1-1 Chiyoda', city: 'Chiyoda-ku', region: 'Tokyo' })[0]).toBe('山田 花子')
})

it.each(['City', '市'])('shows each field once in every country (%s)', (city) => {
  const fields = { name: 'Name', line1: 'First', line2: 'Second', city, region: 'Region', postalCode: '12345' }
  for (const country of COUNTRY_CODES) {
    const text = addressLines({ ...fields, country }, 'Land').join('\n')
    for (const value of [...Object.values(fields), 'Land']) expect(text.split(value), country).toHaveLength(2)
  }
})

it('takes a country\'s name in place of its code', () => {
  expect(addressLines({ ...STREET, city: 'Wien', region: '', postalCode: '1010', country: 'Austria' }))
    .toEqual(['Ada', 'Street 1', 'Wien 1010', 'Austria'])
})

it('knows where a form asks for the postal code before the city', () => {
  expect(['AT', 'FR', 'JP', 'GB', 'US', ''].filter(postalCodeComesFirst)).toEqual(['AT', 'FR', 'JP'])
})
