<script setup lang="ts">
import * as v from 'valibot'

const { path, url } = defineProps<{
  /** The path of the order's page. */
  path: string
  /** The payment page, if the payment can be continued. */
  url?: string | null
}>()

const order = useOrderStore()

const form = useForm({
  route: `POST /api/${path.slice(1)}/give-up`,
  schema: v.object({}),
  send: async () => navigateTo(await order.giveUp(path)),
})
</script>

<template>
  <BaseForm class="stack" :route="form.route" @submit="form.submit">
    <BaseFormProblem :problem="form.problem" />
    <div class="row">
      <BaseButton v-if="url" :href="url">{{ t('Continue to payment') }}</BaseButton>
      <BaseButton look="outline" :busy="form.pending">{{ t('Cancel and return to cart') }}</BaseButton>
    </div>
  </BaseForm>
</template>
