"""Whether Python still owes a page a run, read from the page's connection.

The page itself does not tell: after a click it says "not running" until the run has begun.
"""

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg


class Reruns:
    def __init__(self, page):
        self.socket, self.asked, self.running = None, False, False
        page.on("websocket", self.follow)

    @property
    def pending(self):
        return (self.asked or self.running) and not self.socket.is_closed()

    def follow(self, socket):
        self.socket, self.asked, self.running = socket, False, False
        socket.on("framesent", lambda frame: socket is self.socket and self.sent(frame))
        socket.on("framereceived", lambda frame: socket is self.socket and self.received(frame))

    def sent(self, frame):
        self.asked |= BackMsg.FromString(frame).HasField("rerun_script")

    def received(self, frame):
        message = ForwardMsg.FromString(frame)
        if message.HasField("new_session"):
            self.asked, self.running = False, True
        elif message.HasField("script_finished"):
            self.running = message.script_finished == ForwardMsg.FINISHED_EARLY_FOR_RERUN
