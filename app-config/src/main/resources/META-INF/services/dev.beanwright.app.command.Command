dev.beanwright.app.say.SayCommand
dev.beanwright.app.wiring.ExplainCommand
