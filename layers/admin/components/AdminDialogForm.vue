<script setup lang="ts">
// A button that opens a form in a dialog. The parent calls `useForm` and `useFormDialog`.
const { form, label, title, action, look = 'outline' } = defineProps<{
  form: Form
  label: string
  title: string
  /** The label of the button that sends the form, if it is not `label`. */
  action?: string
  look?: 'solid' | 'outline'
}>()
const emit = defineEmits<{ open: [] }>()
const isOpen = defineModel<boolean>({ required: true })

const id = useId()
const dialog = useTemplateRef('dialog')

watch(isOpen, open => open ? dialog.value?.showModal() : dialog.value?.close(), { flush: 'post' })

// An error about a whole list has no field to show it, so the message stands here until its fields are corrected.
const message = computed(() => {
  const { fields, message } = form.problem ?? {}
  return !fields || Object.values(fields).some(Boolean) ? message : undefined
})
</script>

<template>
  <BaseButton type="button" :look="look" @click="emit('open')">{{ label }}</BaseButton>
  <dialog ref="dialog" class="admin-confirm panel" :aria-labelledby="id" @close="isOpen = false">
    <BaseForm v-if="isOpen" class="stack" :route="form.route" @submit="form.submit">
      <h2 :id="id" aria-live="polite">{{ title }}</h2>
      <slot />
      <BaseNotice v-if="message">{{ message }}</BaseNotice>
      <div class="row">
        <BaseButton type="button" look="outline" @click="isOpen = false">{{ t('Go back') }}</BaseButton>
        <BaseButton :busy="form.pending">{{ action ?? label }}</BaseButton>
      </div>
    </BaseForm>
  </dialog>
</template>
