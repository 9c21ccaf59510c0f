<script setup lang="ts">
import { pictureUrl } from '#shared/media'

const { name, label, hint, kind } = defineProps<{
  name: string
  label: string
  hint: string
  /** What its buttons call it. Without this it is a picture, unless the field's name is `logo`. */
  kind?: 'logo' | 'picture' | 'photo'
}>()

const t = useTranslate()

const TEXTS = {
  logo: { current: t('The current logo'), remove: t('Remove the logo'), choose: t('Choose a logo') },
  picture: { current: t('The current picture'), remove: t('Remove the picture'), choose: t('Choose a picture') },
  photo: { current: t('The current photo'), remove: t('Remove the photo'), choose: t('Choose a photo') },
}

const { id, value, error } = useField(name)
const texts = computed(() => TEXTS[kind ?? (name === 'logo' ? 'logo' : 'picture')])
const url = computed(() => pictureUrl(value.value))
</script>

<template>
  <div class="admin-picture-field" role="group" :aria-labelledby="id">
    <p :id="id">{{ label }}</p>
    <input type="hidden" :name="name" :value="value">
    <div v-if="url" class="admin-preview">
      <img :src="url" :alt="texts.current">
      <BaseButton type="button" look="outline" @click="value = ''">{{ texts.remove }}</BaseButton>
    </div>
    <AdminImageUpload :label="texts.choose" @uploaded="value = $event.source" />
    <BaseNotice v-if="error">{{ error }}</BaseNotice>
    <p v-else class="muted">{{ hint }}</p>
  </div>
</template>
