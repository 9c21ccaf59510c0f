<script setup lang="ts">
import { PasswordChange } from '#shared/schemas/account'

const auth = useAuthStore()
const account = useAccountStore()
const { next, confirm } = useConfirmation('password')

const form = useForm({ route: 'POST /api/account/password', schema: PasswordChange, send })

async function send(change: PasswordChange): Promise<void> {
  await account.changePassword(change)
  form.values = {}
  await confirm()
}
</script>

<template>
  <BaseForm class="stack" :route="form.route" :next="next" @submit="form.submit">
    <BaseFormProblem :problem="form.problem" />
    <!-- Tells a password manager whose password this is. -->
    <input hidden autocomplete="username" :value="auth.user?.email">
    <BaseField
      name="currentPassword"
      :label="t('Current password')"
      type="password"
      autocomplete="current-password"
      required
    />
    <BaseField
      name="newPassword"
      :label="t('New password')"
      :hint="t('At least 8 characters.')"
      type="password"
      autocomplete="new-password"
      required
    />
    <div><BaseButton :busy="form.pending">{{ t('Change password') }}</BaseButton></div>
  </BaseForm>
</template>
