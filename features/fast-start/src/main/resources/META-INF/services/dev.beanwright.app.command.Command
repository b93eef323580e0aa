dev.beanwright.app.training.TrainCommand
