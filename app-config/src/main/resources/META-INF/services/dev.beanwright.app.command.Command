dev.beanwright.app.command.SayCommand
dev.beanwright.app.wiring.ExplainCommand
