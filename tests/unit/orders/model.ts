// A minimal model of how the shop should behave. It uses none of the shop's code.

export const PRICES = [1299, 99, 5000]

const sum = amounts => amounts.reduce((total, amount) => total + amount, 0)
const less = (amounts, taken) => amounts.map((amount, item) => amount - taken[item])
const fits = (units, room) => units.every((quantity, item) => quantity <= room[item])

export class Model {
  stock = [6, 9, 3]
  /** Money received, less money given back. */
  till = 0
  /** The visitor's cart is `carts[owner]`, as a quantity for each of the goods. */
  owner = 'guest 0'
  carts = {}
  orders = []
  #guests = 0

  cartOf(owner) {
    return this.carts[owner] ??= [0, 0, 0]
  }

  get cart() {
    return this.cartOf(this.owner)
  }

  get total() {
    return this.cart.reduce((sum, quantity, item) => sum + (this.stock[item] ? quantity * PRICES[item] : 0), 0)
  }

  add(item, quantity) {
    if (this.cart[item] + quantity > this.stock[item]) return false
    this.cart[item] += quantity
    return true
  }

  remove(item) {
    this.cart[item] = 0
    return true
  }

  signIn(customer) {
    const [guest, brought] = [this.owner, this.cart]
    this.owner = customer
    if (!guest.startsWith('guest')) return true
    for (const order of this.orders) {
      if (order.owner === guest && order.online && order.status === 'awaiting_payment') order.owner = customer
    }
    if (!brought.some(Boolean)) return true
    this.carts[customer] = this.cart.map((quantity, item) =>
      Math.min(Math.max(quantity, brought[item]), this.stock[item] || Infinity))
    return true
  }

  signOut() {
    this.owner = `guest ${++this.#guests}`
    return true
  }

  checkOut(online) {
    // A sold-out line stays in the cart, and a short one stops the order.
    const lines = this.cart.map((quantity, item) => this.stock[item] ? quantity : 0)
    if (!this.total || !this.#has(lines)) return false
    // For each of the goods: the units not yet shipped, the units not refunded, and the money not refunded.
    const parts = { unsent: lines, kept: lines, held: lines.map((quantity, item) => quantity * PRICES[item]) }
    this.orders.push({ owner: this.owner, online, lines, total: this.total, status: 'awaiting_payment', ...parts })
    this.carts[this.owner] = this.cart.map((quantity, item) => quantity - lines[item])
    this.#moveStock(lines, -1)
    return true
  }

  pay(order) {
    const revives = order.lapsed && this.#has(order.lines)
    if (order.status === 'awaiting_payment' || revives) Object.assign(order, { status: 'paid', lapsed: false })
    else if (!order.online) return false
    // A provider's notice is never refused: it is a repeat, or money that is owed back.
    else if (order.status === 'cancelled' && !order.owed) Object.assign(order, { owed: true, lapsed: false })
    else return true
    this.till += order.total
    if (!revives) return true
    this.#moveStock(order.lines, -1)
    this.carts[order.owner] = this.cartOf(order.owner)
      .map((quantity, item) => quantity === order.lines[item] ? 0 : quantity)
    return true
  }

  expire(order) {
    if (!this.cancel(order)) return true
    order.lapsed = true
    this.carts[order.owner] = this.cartOf(order.owner).map((quantity, item) => Math.max(quantity, order.lines[item]))
    return true
  }

  cancel(order) {
    if (order.status !== 'awaiting_payment') return false
    order.status = 'cancelled'
    this.#moveStock(order.lines, 1)
    return true
  }

  /** Without `units`, all that is left. */
  ship(order, units = order.unsent) {
    if (order.status !== 'paid' || !units.some(Boolean) || !fits(units, order.unsent)) return false
    order.unsent = less(order.unsent, units)
    order.wasSent = true
    if (!order.unsent.some(Boolean)) order.status = 'shipped'
    return true
  }

  /**
   * `part` is `{ units }`, `{ amount }`, or empty for all that is left. An amount is only tried on an order of one
   * line, so that the model need not share it out.
   */
  refund(order, restock, part = {}) {
    if (!['paid', 'shipped'].includes(order.status) && !order.owed) return false
    const held = sum(order.held)
    if (part.amount > held || (part.units && !(part.units.some(Boolean) && fits(part.units, order.kept)))) return false

    const units = part.units ?? (part.amount < held ? [0, 0, 0] : order.kept)
    const amounts = order.held.map((money, item) =>
      Math.min(money, part.amount < held ? part.amount : units[item] * PRICES[item]))
    if (order.owed && sum(amounts) < held) return false

    // The last of the money takes the units that were never sent with it.
    const returned = sum(amounts) < held ? units : units.map((quantity, item) => Math.max(quantity, order.unsent[item]))
    if (restock && !order.owed) this.#moveStock(returned, 1)
    this.till -= sum(amounts)
    order.held = less(order.held, amounts)
    order.kept = less(order.kept, units)
    order.unsent = less(order.unsent, units).map(quantity => Math.max(quantity, 0))
    if (!sum(order.held)) Object.assign(order, { status: 'refunded', owed: false })
    else if (order.wasSent && !order.unsent.some(Boolean)) order.status = 'shipped'
    return true
  }

  #has(lines) {
    return fits(lines, this.stock)
  }

  #moveStock(lines, sign) {
    this.stock = this.stock.map((units, item) => units + sign * lines[item])
  }
}
