<script setup lang="ts">
import { Reply } from '../../shared/schemas'
import type { FullReview } from '../../shared/types'

const { review } = defineProps<{ review: FullReview }>()

const t = useTranslate()
const store = useAdminReviewsStore()
const toast = useToastStore()

const form = useForm({
  route: `PUT /api/admin/reviews/${review.id}/reply`,
  schema: Reply,
  values: { text: review.reply ?? '' },
  async send({ text }) {
    await store.reply(review.id, text)
    toast.show(text ? t('Your reply is saved.') : t('Your reply is removed.'))
  },
})
// Open from the start if the session had ended before this reply was saved.
const startsOpen = form.problem !== null
</script>

<template>
  <details :open="startsOpen">
    <summary class="text-button">{{ review.reply ? t('Change your reply') : t('Reply', { context: 'verb' }) }}</summary>
    <BaseForm class="stack" :route="form.route" @submit="form.submit">
      <BaseFormProblem :problem="form.problem" />
      <BaseField
        name="text"
        :label="t('Your reply')"
        :rows="3"
        :hint="t('It is shown below the review. Empty it to remove it.')"
      />
      <div><BaseButton look="outline" :busy="form.pending">{{ t('Save reply') }}</BaseButton></div>
    </BaseForm>
  </details>
</template>
