dev.beanwright.app.account.ResetPasswordCommand
