export const CONFIRMATIONS = {
  'name': { page: '/account/settings', message: 'Your name is saved.' },
  'password': { page: '/account/settings', message: 'Your password is changed, and you are signed out everywhere else.' },
  'address-saved': { page: '/account/addresses', message: 'The address is saved.' },
  'address-removed': { page: '/account/addresses', message: 'The address is removed.' },
  'address-default': { page: '/account/addresses', message: 'Your default address is changed.' },
} as const

export type Change = keyof typeof CONFIRMATIONS
