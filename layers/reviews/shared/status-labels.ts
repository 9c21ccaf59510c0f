import type { Translate } from '#shared/messages'
import type { ReviewStatus } from './types'

export function statusLabels(t: Translate): Record<ReviewStatus, string> {
  return {
    pending: t('Waiting', { context: 'review' }),
    approved: t('Shown', { context: 'review' }),
    hidden: t('Hidden', { context: 'review' }),
  }
}
