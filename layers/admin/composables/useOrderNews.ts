import type { AdminOrder } from '#layers/admin/shared/orders'

/** Waits for a change to an order, and announces it. Without `news` it says the order's status. */
export function useOrderNews(): (change: Promise<AdminOrder>, news?: (order: AdminOrder) => string) => Promise<void> {
  const t = useTranslate()
  const toast = useToastStore()

  const statusOf = ({ number, status }: AdminOrder): string => ({
    awaiting_payment: t('Order {number} is awaiting payment.', { number }),
    paid: t('Order {number} is paid.', { number }),
    shipped: t('Order {number} is shipped.', { number }),
    cancelled: t('Order {number} is cancelled.', { number }),
    refunded: t('Order {number} is refunded.', { number }),
  })[status]

  return async (change, news = statusOf) => {
    toast.show(news(await change))
    // The focused button is removed if its action is no longer possible.
    document.querySelector('main')?.focus()
  }
}
