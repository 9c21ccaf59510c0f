<script setup lang="ts">
import { NewTip } from '#shared/tips'

const tips = useTipsStore()
const mounted = useMounted()
const mug = useKept(() => tips.products.get('morning-mug'))
const form = useForm({ route: 'POST /api/tips', schema: NewTip, send: tips.add })

useSeo({ title: 'Care tips', description: 'How to look after your things.' })

await usePageLoad(() => Promise.all([tips.load(), tips.loadProduct('morning-mug')]))
</script>

<template>
  <BaseSection class="page" title="Care tips">
    <p>For example, for the <a href="/products/morning-mug">{{ mug?.title }}</a>.</p>
    <p v-for="tip in tips.items" :key="tip">{{ tip }}</p>
    <BaseForm class="stack" :route="form.route" @submit="form.submit">
      <BaseField name="text" label="Your tip" />
      <BaseButton :busy="form.pending">Send the tip</BaseButton>
    </BaseForm>
    <BaseNotice v-if="mounted" kind="success">You have sent {{ tips.sent }}.</BaseNotice>
    <BaseButton @click="tips.$reset()">Start again</BaseButton>
  </BaseSection>
</template>
