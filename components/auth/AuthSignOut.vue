<script setup lang="ts">
import { problemOf } from '#shared/errors'

const t = useTranslate()
const auth = useAuthStore()
const toast = useToastStore()

async function signOut(): Promise<void> {
  try {
    await auth.signOut()
    await navigateTo('/')
    toast.show(t('You are signed out.'))
  }
  catch (error) {
    toast.showError(`${t('You are still signed in.')} ${problemOf(error, t).message}`)
  }
}
</script>

<template>
  <BaseForm route="POST /api/auth/logout" next="/" @submit.prevent="signOut">
    <BaseButton look="outline">{{ t('Sign out') }}</BaseButton>
  </BaseForm>
</template>
