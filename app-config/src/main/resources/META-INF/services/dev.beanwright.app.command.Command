dev.beanwright.app.command.SayCommand
