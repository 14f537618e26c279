from diodes.ui import shell

shell.run()
