from diodes.ui.board import modes
from diodes.ui.classroom import views
from diodes.ui.classroom.setting import class_data

match view := views.chosen_view():
    case "room":
        modes.CLASS.show(class_data())
    case "lesson":
        modes.LESSON.show(class_data())
    case _:
        views.show_panel(view)
