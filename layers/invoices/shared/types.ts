import type { Address } from '#shared/schemas/address'
import type { Seller } from '#shared/schemas/settings'
import type { OrderDocument } from '#shared/types/order'
import type { TaxAtRate } from '#shared/types/quote'

export type DocumentKind = OrderDocument['kind']

/** Every amount is without tax. */
export interface DocumentLine {
  /** An item in the buyer's language. The shop's own words, such as `Shipping`, are English until they are shown. */
  name: string
  /** For a price reduction: the item alone. Documents of earlier versions lack it. */
  reducedItem?: string
  /** The language of the item's name, where that is not the buyer's. */
  lang?: string
  sku: string
  /** Null for the shipping, and for a price reduction. */
  quantity: number | null
  /** In hundredths of a minor unit, since a price that includes tax is seldom a whole number without it. */
  unitPrice: number | null
  discount: number
  net: number
  taxPercent: number
}

/**
 * All that a document says. It is stored as JSON when it is issued, and never written again. So a later version may
 * only add optional fields. A credit note's amounts are positive too.
 */
export interface IssuedDocument {
  kind: DocumentKind
  number: string
  /** This and `paidOn` are days such as `2026-01-31`, in the time zone that the shop had. */
  issuedOn: string
  /** When the buyer paid, or for a credit note when they were repaid. */
  paidOn: string
  /** The invoice that a credit note amends. */
  amends: { number: string, issuedOn: string } | null
  orderNumber: number
  /** The buyer's language. Left out if the order has none. */
  language?: string
  seller: Seller
  buyer: { company: string | null, address: Address, taxId: string | null }
  /** Set if the goods go to another address than the buyer's. */
  deliveredTo: Address | null
  currency: string
  lines: DocumentLine[]
  taxes: TaxAtRate[]
  total: number
  /** Why an amount is not taxed. */
  exemptionNote: string | null
}

/** Dates and countries are named by the server, because a browser's words may differ and cause a hydration mismatch. */
export interface DocumentView extends IssuedDocument {
  /** By day, and by country code. */
  names: Record<string, string>
}

export interface DocumentRow extends OrderDocument {
  issuedOn: string
  orderNumber: number
  buyer: string
  currency: string
}

export interface BookMonth {
  /** As `2026-01`. */
  month: string
  documents: number
  /** Invoices less credit notes. */
  total: number
}
