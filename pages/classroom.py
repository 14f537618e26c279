from diodes.ui.board import modes
from diodes.ui.classroom.setting import class_data

modes.CLASS.show(class_data())
