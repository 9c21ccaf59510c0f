import type { Database } from '#server/db/tables'
import { requeueMail } from '#server/domain/mail/queue'
import { t } from '#server/language'
import { ShopError } from '#shared/errors'
import { msg } from '#shared/messages'
import type { Page } from '#shared/types/catalog'
import type { UnsentMail } from '#layers/admin/shared/mail'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { paginate } from './lists'

/** Newest first. */
export function listUnsentMail(db: Database, filter: ListFilter): Promise<Page<UnsentMail>> {
  const query = db.selectFrom('mail')
    .leftJoin('orders', 'orders.number', 'order_number').leftJoin('users', 'users.id', 'mail.user_id')
    .selectAll('mail').select(eb => eb.fn.coalesce('recipient', 'orders.email', 'users.email').as('email'))
    .where('mail.status', 'in', ['queued', 'failed'])
    .where(eb => eb('mail.status', '=', 'failed').or('failure', 'is not', null))
    .orderBy('mail.id', 'desc')
  return paginate(query, filter, mail => ({
    id: mail.id,
    kind: mail.kind,
    to: mail.email ?? '',
    orderNumber: mail.order_number,
    queuedAt: new Date(mail.queued_at).toISOString(),
    reason: t(mail.failure ?? msg('No reason was kept. The log has the mail server’s code.')),
    retryAt: mail.status === 'queued' ? new Date(mail.due_at).toISOString() : null,
  }))
}

export async function resendMail(db: Database, id: number): Promise<void> {
  if (await requeueMail(db, id)) return
  throw new ShopError('NOT_FOUND', t('There is no such failed mail. It may be on its way already.'))
}
