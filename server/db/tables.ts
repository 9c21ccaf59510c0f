import type { Generated, Kysely } from 'kysely'
import type { Role } from '#shared/types/account'
import type { OrderEventKind, OrderStatus, PaymentState, PrivateEventKind } from '#shared/types/order'

// Column types for which SQLite and PostgreSQL return the same values.
export type Flag = 0 | 1
/** Milliseconds since 1970. */
type Instant = number
/** Whole minor units. */
type Money = number
type Json = string
/** A percentage in parts per million: 19% is 190000. */
type Rate = number
/** What the back office's search box looks in: see `searchText`. */
type SearchText = Generated<string>

export type ProductStatus = 'active' | 'draft' | 'archived'
export type AddressKind = 'product' | 'category' | 'page'
/** The mails to an order's buyer. */
export type OrderMailKind = 'confirmation' | 'paid' | 'reminder' | 'cancelled' | 'shipped' | 'refunded' | 'withdrawal'
export type MerchantMailKind = 'new_order' | 'attention' | 'withdrawal_notice'

export interface Tables {
  schema_version: { version: number }
  /** One row for each layer that has ever added tables. `tables` is `TableKeys`. */
  layer_schemas: { name: string, version: number, tables: Json }
  settings: { name: string, value: Json }
  /** `body` is as the merchant typed it, and `html` as it is shown. */
  pages: { id: Generated<number>, slug: string, title: string, body: string, html: string }

  categories: { id: Generated<number>, slug: string, name: string, parent_id: number | null }
  product_categories: { product_id: number, category_id: number }
  products: {
    id: Generated<number>
    slug: string
    title: string
    description_html: Generated<string>
    brand: Generated<string>
    type: Generated<string>
    /** `string[]` */
    tags: Generated<Json>
    /** `string[]`, in the order of each variant's `option_values`. */
    option_names: Generated<Json>
    seo_title: Generated<string>
    seo_description: Generated<string>
    status: Generated<ProductStatus>
    /** Blank is standard. */
    tax_class: Generated<string>
    /** Both are plain text of several lines. */
    maker: Generated<string>
    safety: Generated<string>
    updated_at: Instant
    search_text: SearchText
  }
  /** One row for each public product, derived by `refreshProducts` so that a grid reads one narrow table. */
  listings: {
    product_id: number
    slug: string
    title: string
    sort_title: string
    brand: string
    price: Money | null
    max_price: Money | null
    compare_at_price: Money | null
    prior_price: Money | null
    contents: Generated<string>
    available: Flag
    /** `Picture` */
    picture: Json | null
    /** `ListingFacts` */
    facts: Json
    /** The catalogue's revision when this row was written. Null until that transaction ends. */
    revision: number | null
  }
  /** In these four, blank text or a missing row means that there is no translation. */
  product_translations: {
    product_id: number
    language: string
    title: Generated<string>
    description_html: Generated<string>
    seo_title: Generated<string>
    seo_description: Generated<string>
    safety: Generated<string>
  }
  category_translations: { category_id: number, language: string, name: string }
  page_translations: { page_id: number, language: string, title: Generated<string>, html: Generated<string> }
  /** `key` is that of a `Phrase`. */
  phrase_translations: { key: string, language: string, text: string }
  /** The addresses that a product, category or page has had. They name its id, so that each is one hop. */
  former_slugs: { kind: AddressKind, slug: string, record_id: number }
  /** The merchant's own redirects. */
  redirects: { id: Generated<number>, from_path: string, to_path: string }
  catalog_revision: { revision: number }
  images: {
    id: Generated<number>
    product_id: number
    position: number
    /** The URL or file name from the merchant's file. */
    source: string
    alt: string
    /** The name of the stored picture, once it is downloaded. Null for an upload, whose `source` is that name. */
    media: string | null
    /** Why the last download failed. */
    failure: string | null
  }
  /** The original picture files. Only resized copies are served. */
  media: { name: string, bytes: Buffer }
  variants: {
    id: Generated<number>
    product_id: number
    /** `string[]`. With the product, this is the variant's identity. */
    option_values: Json
    position: number
    sku: Generated<string>
    barcode: Generated<string>
    /** Such as `250 g`: see shared/contents.ts. */
    contents: Generated<string>
    /** The regular price, and null if it is not for sale. `pricesNow` gives the price with any sale. */
    price: Money | null
    compare_at_price: Money | null
    cost: Money | null
    /** Null means not counted. */
    stock: number | null
    backorder: Generated<Flag>
    grams: Generated<number>
    taxable: Generated<Flag>
    requires_shipping: Generated<Flag>
    image_id: number | null
    /** Variants are never deleted, so that a cart can still say what its line was. */
    removed: Generated<Flag>
    /** A price of its own between two times, as WooCommerce has it. */
    sale_price: Money | null
    sale_starts_at: Instant | null
    sale_ends_at: Instant | null
    /** `reprice` derives this and the rest. What shoppers are asked, and null while they cannot see the variant. */
    offered_price: Money | null
    /** The lowest price in the 30 days before the running sale. */
    prior_price: Money | null
    /** The id of the sale that gives the offered price, or 0 if `sale_price` does. */
    running_sale: number | null
    /** When a sale of this variant next begins or ends. */
    reprice_at: Instant | null
  }
  sales: {
    id: Generated<number>
    name: string
    percent: Rate
    /** Both are `number[]`. If both are empty, the sale is on everything. A deleted category's id stays. */
    category_ids: Json
    product_ids: Json
    starts_at: Instant | null
    ends_at: Instant | null
  }
  /** Prices that shoppers were offered, and no longer are. */
  price_history: { id: Generated<number>, variant_id: number, price: Money, ended_at: Instant }

  /**
   * A hash of the text that is indexed for each product. `search_index` differs by database, so it has no type here.
   */
  search_documents: { product_id: number, fingerprint: string }
  search_words: { word: string }
  search_spellings: { key: string, word: string }

  users: {
    id: Generated<number>
    email: string
    name: string
    password_hash: string
    role: Role
    /** Of the account's mail. Null for the shop's first. */
    language: string | null
    created_at: Instant
    search_text: SearchText
  }
  /** The owner of a cart: a customer on every device, or a guest in one browser. */
  shoppers: {
    id: Generated<number>
    user_id: number | null
    discount_code_id: number | null
    active_at: Instant
    /** Both are `LeftOutItem[]`. */
    cart_left_out: Generated<Json>
    wishlist_left_out: Generated<Json>
  }
  sessions: { token_hash: string, shopper_id: number, expires_at: Instant }
  throttles: { key_hash: string, attempts: number, resets_at: Instant }
  cart_lines: {
    id: Generated<number>
    shopper_id: number
    variant_id: number
    quantity: number
    /** Set where the shop, not the shopper, lowered the quantity. */
    capped: Generated<Flag>
  }
  wishlist_items: { id: Generated<number>, shopper_id: number, product_id: number }
  addresses: {
    id: Generated<number>
    shopper_id: number
    /** `Address` */
    address: Json
    is_default: Generated<Flag>
  }
  password_resets: { token_hash: string, user_id: number, expires_at: Instant }

  /** The mail queue. A row says what the mail is about. Its text, and a customer's address, are not stored. */
  mail: {
    id: Generated<number>
    kind: OrderMailKind | MerchantMailKind | 'password_reset'
    order_number: number | null
    user_id: number | null
    /** The id of the shipment, the refund or the event, by the kind of mail. */
    about_id: number | null
    /** The merchant's address, in a mail to them. */
    recipient: string | null
    status: Generated<'queued' | 'sent' | 'failed'>
    attempts: Generated<number>
    queued_at: Instant
    /** When to try next. A process that is sending the mail sets this to the future, so that others skip it. */
    due_at: Instant
    /** Why the last try failed, in words for the merchant and without any address. */
    failure: string | null
  }

  discount_codes: {
    id: Generated<number>
    /** In capitals. */
    code: string
    kind: 'percent' | 'amount' | 'free_shipping'
    /** Hundredths of a percent, or minor units. */
    value: number
    minimum_spend: Generated<Money>
    starts_at: Instant | null
    ends_at: Instant | null
    max_uses: number | null
    max_uses_each: number | null
    uses: Generated<number>
  }
  discount_uses: { order_number: number, code_id: number }

  orders: {
    number: Generated<number>
    /** The unguessable part of the order's link. */
    token: string
    user_id: number | null
    shopper_id: number | null
    idempotency_key: string
    status: OrderStatus
    email: string
    /** `Address` */
    address: Json
    /** `Address` */
    billing_address: Json | null
    phone: string | null
    company: string | null
    tax_id: string | null
    note: string | null
    /** Of the order's mail. Null for the shop's first. */
    language: string | null
    shipping_method: string | null
    /** As the buyer read it, if that was not the original. */
    shipping_method_translation: string | null
    /** `Pickup` */
    pickup: Json | null
    payment_method: string
    discount_code: string | null
    currency: string
    subtotal: Money
    discount: Money
    shipping: Money
    tax: Money
    tax_included: Generated<Flag>
    shipping_tax_rate: Generated<Rate>
    total: Money
    /** The sum of the refunds that were made. */
    refunded: Generated<Money>
    placed_at: Instant
    /** The days to withdraw that the buyer was promised. */
    withdrawal_days: number | null
    withdrawn_at: Instant | null
    /** The days to pay that the buyer was promised. It matters only for an invoice. */
    days_to_pay: Generated<number>
    search_text: SearchText
    tracking: string | null
    /** This and the rest are null unless the order is paid online. */
    payment_state: PaymentState | null
    /** A random token that identifies the order in the provider's notices and in its cancel link. */
    payment_key: string | null
    /** The provider's id for the payment page or session. */
    payment_reference: string | null
    /** The provider's id for the received payment. Its notices about refunds use this id. */
    charge_reference: string | null
    payment_url: string | null
    /** When to ask the provider about an unfinished payment. The stock hold ends then, unless it is processing. */
    hold_until: Instant | null
  }
  order_events: {
    id: Generated<number>
    order_number: number
    kind: OrderEventKind | PrivateEventKind
    happened_at: Instant
    /** The provider's id for the event, to recognise a repeated notice. */
    reference: string | null
    /** The name of the administrator who did it. */
    actor: string | null
    /** For the back office: a note's text, or what was shipped, refunded or corrected. */
    detail: string | null
  }
  order_lines: {
    order_number: number
    position: number
    variant_id: number
    slug: string
    title: string
    variant_title: string
    /** `LineWording`: the two titles as the buyer read them, if that was not in the original. */
    translation: Json | null
    sku: string
    /** `Picture` */
    picture: Json | null
    quantity: number
    unit_price: Money
    /** This line's share of the order's discount. */
    discount: Generated<Money>
    tax: Generated<Money>
    tax_rate: Generated<Rate>
    /** Whether stock was counted when the order took it, and so whether cancelling gives any back. */
    took_stock: Flag
  }
  shipments: {
    id: Generated<number>
    order_number: number
    tracking: string | null
    /** `Units[]` */
    lines: Json
    shipped_at: Instant
    idempotency_key: string | null
  }
  /** An online refund is written before the provider is called, so that no retry or crash can send it twice. */
  refunds: {
    id: Generated<number>
    order_number: number
    /** `RefundShare[]` */
    shares: Json
    amount: Money
    tax: Money
    restock: Generated<Flag>
    /** Null until the provider has confirmed it. */
    made_at: Instant | null
    begun_at: Instant
    actor: string | null
    idempotency_key: string | null
    /** What was asked for, to tell a retry from another request. */
    request: Generated<string>
    /** A random token that identifies the refund to the provider. */
    reference: Generated<string>
    /** How many requests without a key have taken it over. Only the last of them is told that it succeeded. */
    takeovers: Generated<number>
  }
}

/** A connection or an open transaction. */
export type Database = Kysely<Tables>
