import { msg } from '#shared/messages'

/** For each change to an account: the page to go to afterwards, and the message to show there. */
export const CONFIRMATIONS = {
  'name': { page: '/account/settings', message: msg('Your name is saved.') },
  'profile': { page: '/account/settings', message: msg('Your profile is saved.') },
  'password': {
    page: '/account/settings',
    message: msg('Your password is changed, and you are signed out everywhere else.'),
  },
  'address-saved': { page: '/account/addresses', message: msg('The address is saved.') },
  'address-removed': { page: '/account/addresses', message: msg('The address is removed.') },
  'address-default': { page: '/account/addresses', message: msg('Your default address is changed.') },
} as const

export type AccountChange = keyof typeof CONFIRMATIONS
