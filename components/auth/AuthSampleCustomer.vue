<script setup lang="ts">
import { Credentials } from '#shared/schemas/account'

const { credentials, next } = defineProps<{ credentials: Credentials, next: string }>()

const auth = useAuthStore()
const router = useRouter()
const form = useForm({
  route: 'POST /api/auth/login',
  schema: Credentials,
  send: input => auth.signIn(input).then(() => router.push(next)),
})
</script>

<template>
  <BaseForm class="sample stack" :route="form.route" :next="next" @submit="form.submit">
    <input type="hidden" name="email" :value="credentials.email">
    <input type="hidden" name="password" :value="credentials.password">
    <p class="muted small">
      {{ t('Just looking? This sample shop has an account ready: {email}, password {password}.', credentials) }}
    </p>
    <BaseButton look="outline" :busy="form.pending">{{ t('Use the sample customer') }}</BaseButton>
  </BaseForm>
</template>

<style scoped>
.sample {
  margin-top: var(--space-2);
  padding-top: var(--space-5);
  border-top: 1px solid var(--line);
}
</style>
