from diodes.draft.data import draft_data
from diodes.ui.board import modes
from diodes.ui.shell import current

draft = current.draft()
modes.GAME.show({"draft": draft_data(draft) if draft else None})
