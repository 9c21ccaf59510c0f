import type { AdminOrder } from '#layers/admin/shared/orders'

/** Waits for a change to an order, and announces it. Without `news` it says the order's status. */
export function useOrderNews(): (change: Promise<AdminOrder>, news?: (order: AdminOrder) => string) => Promise<void> {
  const toast = useToastStore()
  return async (change, news = ({ number, status }) => `Order ${number} is ${status}.`) => {
    toast.show(news(await change))
    // The focused button is removed if its action is no longer possible.
    document.querySelector('main')?.focus()
  }
}
