dev.beanwright.app.h2import.ImportCommand
