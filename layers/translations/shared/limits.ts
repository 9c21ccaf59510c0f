export const MAX_SHEET_MB = 50
export const MAX_SHEET_BYTES = MAX_SHEET_MB * 1024 * 1024
export const MAX_SHEET_ROWS = 200_000
/** A report lists this many bad rows, and counts the rest. */
export const MAX_LISTED_ERRORS = 100

/** The kinds of text in the settings. A translation has the same limits as its original. */
export const TEXT_FIELDS = {
  announcement: { area: 'menu', max: 140, multiline: false },
  menuLink: { area: 'menu', max: 40, multiline: false },
  footerLink: { area: 'menu', max: 40, multiline: false },
  headline: { area: 'home', max: 120, multiline: false },
  intro: { area: 'home', max: 400, multiline: false },
  sectionTitle: { area: 'home', max: 80, multiline: false },
  sectionText: { area: 'home', max: 2000, multiline: true },
  method: { area: 'shipping', max: 60, multiline: false },
  pickupPlace: { area: 'shipping', max: 300, multiline: true },
  pickupHours: { area: 'shipping', max: 300, multiline: true },
  instructions: { area: 'payment', max: 2000, multiline: true },
} as const

export type TextField = keyof typeof TEXT_FIELDS
