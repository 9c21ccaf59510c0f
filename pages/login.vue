<script setup lang="ts">
import { Credentials } from '#shared/schemas/account'

definePageMeta({ middleware: 'guest-only' })

const shop = useShopStore()
const auth = useAuthStore()
const router = useRouter()
const { next, search } = useReturnPath()

const form = useForm({
  route: 'POST /api/auth/login',
  schema: Credentials,
  send: credentials => auth.signIn(credentials).then(() => router.push(next)),
})
</script>

<template>
  <AuthPanel :title="t('Sign in')">
    <BaseForm class="stack" :route="form.route" :next="next" @submit="form.submit">
      <BaseFormProblem :problem="form.problem" />
      <BaseField name="email" :label="t('Email')" type="email" autocomplete="username" required />
      <BaseField name="password" :label="t('Password')" type="password" autocomplete="current-password" required />
      <BaseButton :busy="form.pending">{{ t('Sign in') }}</BaseButton>
      <NuxtLink class="forgot muted" to="/forgot-password">{{ t('Forgot your password?') }}</NuxtLink>
    </BaseForm>
    <AuthSampleCustomer v-if="shop.info.demo" :credentials="shop.info.demo" :next="next" />
    <template #elsewhere>
      {{ t('New here?') }} <NuxtLink :to="`/register${search}`">{{ t('Create an account') }}</NuxtLink>
    </template>
  </AuthPanel>
</template>

<style scoped>
.forgot {
  place-self: center;
  font-size: var(--text-s);
}
</style>
