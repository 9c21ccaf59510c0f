<script setup lang="ts">
import { ResetRequest } from '#shared/schemas/account'

const SENT = '/forgot-password?sent=true'

const auth = useAuthStore()
const route = useRoute()
const router = useRouter()

const form = useForm({
  route: 'POST /api/auth/forgot-password',
  schema: ResetRequest,
  send: request => auth.requestReset(request).then(() => router.replace(SENT)),
})
</script>

<template>
  <AuthPanel :title="t('Forgot your password?')">
    <BaseForm class="stack" :route="form.route" :next="SENT" @submit="form.submit">
      <BaseFormProblem :problem="form.problem" />
      <BaseNotice v-if="route.query.sent && !form.problem && !form.pending" kind="success">
        {{ t('If that address has an account, we have mailed it a link that works for an hour.') }}
        {{ t('Look in your spam folder too.') }}
      </BaseNotice>
      <BaseField
        name="email"
        :label="t('Email')"
        :hint="t('We will send you a link to choose a new password.')"
        type="email"
        autocomplete="username"
        required
      />
      <BaseButton :busy="form.pending">{{ t('Send the link') }}</BaseButton>
    </BaseForm>
    <template #elsewhere>{{ t('Remembered it?') }} <NuxtLink to="/login">{{ t('Sign in') }}</NuxtLink></template>
  </AuthPanel>
</template>
