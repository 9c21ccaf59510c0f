<script setup lang="ts">
import * as v from 'valibot'
import type { FormRoute } from '#shared/forms'

const { route, change, action } = defineProps<{
  route: FormRoute
  change: AccountChange
  action: () => Promise<void>
}>()

const { next, confirm } = useConfirmation(change)
const form = useForm({ route, schema: v.object({}), send })

async function send(): Promise<void> {
  await action()
  // The action has removed the button that had the focus.
  document.querySelector('main')?.focus({ preventScroll: true })
  await confirm()
}
</script>

<template>
  <BaseForm :route="route" :next="next" @submit="form.submit">
    <button class="text-button"><slot /></button>
    <BaseFormProblem :problem="form.problem" />
  </BaseForm>
</template>
