<script setup lang="ts">
import { PasswordReset } from '#shared/schemas/account'

const auth = useAuthStore()
const { token } = useRoute().query
const { next, confirm } = useConfirmation('password')

const form = useForm({
  route: 'POST /api/auth/reset-password',
  schema: PasswordReset,
  send: reset => auth.resetPassword(reset).then(confirm),
})
</script>

<template>
  <AuthPanel :title="t('Choose a new password')">
    <BaseForm v-if="token" class="stack" :route="form.route" :next="next" @submit="form.submit">
      <BaseFormProblem :problem="form.problem" />
      <input type="hidden" name="token" :value="token">
      <BaseField
        name="password"
        :label="t('New password')"
        :hint="t('At least 8 characters.')"
        type="password"
        autocomplete="new-password"
        required
      />
      <BaseButton :busy="form.pending">{{ t('Save and sign in') }}</BaseButton>
    </BaseForm>
    <BaseNotice v-else>
      {{ t('This link is not complete. Open it from the mail again, or ask for a new one.') }}
    </BaseNotice>
    <template #elsewhere>
      {{ t('Link not working?') }} <NuxtLink to="/forgot-password">{{ t('Ask for a new one') }}</NuxtLink>
    </template>
  </AuthPanel>
</template>
