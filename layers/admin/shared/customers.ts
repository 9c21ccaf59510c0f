import type { User } from '#shared/types/account'

export interface CustomerRow extends User {
  joinedAt: string
  orders: number
  /** Of the orders that are paid or shipped. */
  spent: number
}
