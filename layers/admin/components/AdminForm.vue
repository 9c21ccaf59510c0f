<script setup lang="ts">
const { form, action } = defineProps<{ form: Form, action?: string }>()

const t = useTranslate()

// An error about a whole list has no field to show it, so field errors are also shown beside the button.
const message = computed(() => {
  const [first, ...more] = Object.values(form.problem?.fields ?? {}).filter(Boolean)
  if (!form.problem?.fields) return form.problem?.message
  const others = more.length ? [t('{count, plural, other {And # more to correct.}}', { count: more.length })] : []
  return first && [t('Not saved.'), first, ...others].join(' ')
})

const media = useAdminMediaStore()
const toast = useToastStore()

async function submit(event: SubmitEvent): Promise<void> {
  if (!media.uploading) return form.submit(event)
  event.preventDefault()
  toast.show(t('Not saved yet: a picture is still uploading. Save once it shows.'))
}
</script>

<template>
  <BaseForm class="admin-form stack" :route="form.route" @submit="submit">
    <input type="hidden" name="version" :value="form.values.version">
    <slot />
    <div class="admin-save">
      <BaseButton :busy="form.pending">{{ action ?? t('Save') }}</BaseButton>
      <BaseNotice v-if="message">{{ message }}</BaseNotice>
    </div>
  </BaseForm>
</template>
