// A minimal model of how the shop should behave. It uses none of the shop's code.

export const PRICES = [1299, 99, 5000]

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
    this.orders.push({ owner: this.owner, online, lines, total: this.total, status: 'awaiting_payment' })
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

  ship(order) {
    if (order.status !== 'paid') return false
    order.status = 'shipped'
    return true
  }

  refund(order, restock) {
    if (!['paid', 'shipped'].includes(order.status) && !order.owed) return false
    if (restock && !order.owed) this.#moveStock(order.lines, 1)
    Object.assign(order, { status: 'refunded', owed: false })
    this.till -= order.total
    return true
  }

  #has(lines) {
    return lines.every((quantity, item) => quantity <= this.stock[item])
  }

  #moveStock(lines, sign) {
    this.stock = this.stock.map((units, item) => units + sign * lines[item])
  }
}
