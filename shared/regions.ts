import { fold } from './text'

// The countries whose tax commonly goes by region, so that "Ontario" and "ON" must mean the same.
const REGIONS: Record<string, string> = {
  AU: `ACT Australian Capital Territory, NSW New South Wales, NT Northern Territory, QLD Queensland,
    SA South Australia, TAS Tasmania, VIC Victoria, WA Western Australia`,
  CA: `AB Alberta, BC British Columbia, MB Manitoba, NB New Brunswick, NL Newfoundland and Labrador, NS Nova Scotia,
    NT Northwest Territories, NU Nunavut, ON Ontario, PE Prince Edward Island, QC Quebec, SK Saskatchewan, YT Yukon`,
  US: `AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut, DE Delaware,
    DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana, IA Iowa, KS Kansas,
    KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota, MS Mississippi,
    MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey, NM New Mexico, NY New York,
    NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania, PR Puerto Rico,
    RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah, VT Vermont, VA Virginia,
    WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming, AA Armed Forces Americas, AE Armed Forces Europe,
    AP Armed Forces Pacific, AS American Samoa, GU Guam, MP Northern Mariana Islands, VI US Virgin Islands,
    FM Micronesia, MH Marshall Islands, PW Palau`,
}

const OTHER_NAMES: Record<string, string> = {
  CA: 'NL Newfoundland, NL Labrador, PE PEI, YT Yukon Territory',
  US: `DC Washington DC, MP Northern Marianas, MP CNMI, VI Virgin Islands, VI United States Virgin Islands, VI USVI,
    FM Federated States of Micronesia, AE Armed Forces Africa, AE Armed Forces Canada, AE Armed Forces Middle East`,
}

/** Places with a country code of their own, which the US post serves as it does a state. */
export const US_TERRITORIES: readonly string[] = ['AS', 'GU', 'MP', 'PR', 'VI']

export interface Region {
  code: string
  name: string
}

function readRegions(list: string | undefined): Region[] | undefined {
  return list?.split(/,\s+/).map((entry) => {
    const [code = '', ...name] = entry.split(' ')
    return { code, name: name.join(' ') }
  })
}

export function regionsOf(country: string): Region[] | undefined {
  return readRegions(REGIONS[country])
}

function plain(text: string): string {
  return fold(text).replace(/[\s.,-]/g, '')
}

/** Normalises a region for comparing. Null if it is blank, or unknown in a country whose regions are listed here. */
export function regionCode(country: string, typed: string): string | null {
  const wanted = plain(typed)
  const regions = regionsOf(country)
  if (!regions) return wanted || null
  const known = [...regions, ...readRegions(OTHER_NAMES[country]) ?? []]
  return known.find(({ code, name }) => plain(code) === wanted || plain(name) === wanted)?.code ?? null
}
