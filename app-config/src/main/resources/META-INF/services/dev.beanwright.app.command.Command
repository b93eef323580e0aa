dev.beanwright.app.say.SayCommand
dev.beanwright.app.h2import.ImportCommand
dev.beanwright.app.wiring.ExplainCommand
dev.beanwright.app.account.ResetPasswordCommand
dev.beanwright.app.training.TrainCommand
