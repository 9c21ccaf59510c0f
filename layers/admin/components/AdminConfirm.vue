<script setup lang="ts">
import { problemOf } from '#shared/errors'

// A button that asks for confirmation in a dialog.
// Its slot holds the explanation, and any controls whose values the action reads.
const { label, question, action, look = 'outline' } = defineProps<{
  label: string
  question: string
  action: () => Promise<unknown>
  look?: 'solid' | 'outline'
}>()

const t = useTranslate()
const id = useId()
const dialog = useTemplateRef('dialog')
const busy = ref(false)
const errorMessage = ref('')

function ask(): void {
  errorMessage.value = ''
  dialog.value?.showModal()
}

async function proceed(): Promise<void> {
  if (busy.value) return
  busy.value = true
  try {
    await action()
    dialog.value?.close()
  }
  catch (error) {
    errorMessage.value = problemOf(error, t).message
  }
  finally {
    busy.value = false
  }
}
</script>

<template>
  <BaseButton type="button" :look="look" @click="ask">{{ label }}</BaseButton>
  <dialog ref="dialog" class="admin-confirm panel" :aria-labelledby="id">
    <form class="stack" @submit.prevent="proceed">
      <h2 :id="id">{{ question }}</h2>
      <slot />
      <BaseNotice v-if="errorMessage">{{ errorMessage }}</BaseNotice>
      <div class="row">
        <BaseButton type="button" look="outline" @click="dialog?.close()">{{ t('Go back') }}</BaseButton>
        <BaseButton :busy="busy">{{ label }}</BaseButton>
      </div>
    </form>
  </dialog>
</template>
