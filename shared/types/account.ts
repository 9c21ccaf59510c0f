import type { Address } from '../schemas/address'
import type { Cart } from './cart'
import type { Order } from './order'

export type Role = 'customer' | 'admin'

export interface User {
  id: number
  email: string
  name: string
  role: Role
  /** The language of the account's mail. Left out if it has none, which means the shop's first. */
  language?: string
}

export interface SavedAddress {
  id: number
  address: Address
  isDefault: boolean
}

/** All that the shop keeps about a customer, but for the password's hash. */
export interface PersonalData {
  profile: User & { registeredAt: string }
  addresses: SavedAddress[]
  orders: Order[]
  cart: Cart
  wishlist: { slug: string, title: string }[]
}
