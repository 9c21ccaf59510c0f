<script setup lang="ts">
const { form, action = 'Save' } = defineProps<{ form: Form, action?: string }>()

// An error about a whole list has no field to show it, so field errors are also shown beside the button.
const message = computed(() => {
  const [first, ...more] = Object.values(form.problem?.fields ?? {}).filter(Boolean)
  if (!form.problem?.fields) return form.problem?.message
  return first && `Not saved. ${first}${more.length ? ` And ${more.length} more to correct.` : ''}`
})

const media = useAdminMediaStore()
const toast = useToastStore()

async function submit(event: SubmitEvent): Promise<void> {
  if (!media.uploading) return form.submit(event)
  event.preventDefault()
  toast.show('Not saved yet: a picture is still uploading. Save once it shows.')
}
</script>

<template>
  <BaseForm class="admin-form stack" :route="form.route" @submit="submit">
    <input type="hidden" name="version" :value="form.values.version">
    <slot />
    <div class="admin-save">
      <BaseButton :busy="form.pending">{{ action }}</BaseButton>
      <BaseNotice v-if="message">{{ message }}</BaseNotice>
    </div>
  </BaseForm>
</template>
