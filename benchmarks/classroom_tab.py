"""A browser tab without the browser: Streamlit's websocket, and what comes down it."""

import asyncio
import json
import secrets
from collections.abc import Callable
from typing import Any, TypeVar
from urllib.parse import urlencode

from streamlit.proto.Alert_pb2 import Alert
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import ClientConnection, connect

T = TypeVar("T")

PATIENCE = 120


class FaultError(Exception):
    """The server did something that a visitor should never see."""


class Tab:
    """`boards` has the data that each component was last given, and `shown` every element.

    Like a browser, it keeps the `draft`, and `stamp` counts the server's changes and its own.
    """

    def __init__(self, url: str, inspect: Callable[[str, dict[str, Any]], None]) -> None:
        self.boards: dict[str, dict[str, Any]] = {}
        self.shown: dict[tuple[int, ...], Any] = {}
        self.query, self.reruns = "", 0
        self.draft: dict[str, Any] = {}
        self.stamp = [0, 0]
        self._browser = secrets.token_hex(16)
        self._url, self._inspect = url, inspect
        self._ids: dict[str, str] = {}
        self._states: dict[str, WidgetState] = {}
        self._pages: dict[str, str] = {}
        self._page = ""
        self._socket: ClientConnection | None = None
        self._reporting: asyncio.Task[None] | None = None
        self._news = asyncio.Event()

    async def __aenter__(self) -> "Tab":
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def open(self, path: str, query: dict[str, str] | None = None) -> None:
        """By a plain link, which begins a new session."""
        await self.close()
        self._socket = await connect(
            self._url.replace("http", "ws", 1) + "/_stcore/stream",
            origin=self._url,
            subprotocols=["streamlit"],
            compression=None,
            max_size=None,
            open_timeout=PATIENCE,
            close_timeout=1,
            ping_interval=None,
            proxy=None,
        )
        self._listener = asyncio.create_task(self._listen(self._socket))
        self._listener.add_done_callback(lambda _: self._news.set())
        self._turn_to("")
        self.query, self.stamp = urlencode(query or {}), [0, 0]
        await self.rerun(path)

    async def close(self) -> None:
        socket, self._socket = self._socket, None
        if socket is None:
            return
        if self._reporting:
            self._reporting.cancel()
        failure = self._listener.done() and self._listener.exception()
        # Still listening, or unread messages would hold up the server's answer to the close.
        await socket.close()
        self._listener.cancel()
        if failure:
            raise failure

    async def go(self, page: str) -> None:
        """By the navigation bar, which keeps the session."""
        self._turn_to(self._pages[page])
        self.query = ""
        await self.rerun()

    async def edit(self, **changes: Any) -> None:
        self.draft, self.stamp = self.draft | changes, [self.stamp[0], self.stamp[1] + 1]
        self._fill_in_draft()
        await self.rerun()

    def fill(self, widget: str, **value: Any) -> None:
        """As in a form: the server hears of it with the next message."""
        self._states[widget] = WidgetState(id=widget, **value)

    async def set(self, widget: str, **value: Any) -> None:
        self.fill(widget, **value)
        await self.rerun()
        if "trigger_value" in value:
            del self._states[widget]

    async def rerun(self, path: str = "") -> None:
        """A session's first request names its page by the `path`, and later ones by a hash."""
        message = BackMsg()
        request = message.rerun_script
        request.page_script_hash, request.query_string = self._page, self.query
        request.page_name, request.context_info.url = path, self._url
        request.widget_states.widgets.extend(self._states.values())
        await self._socket.send(message.SerializeToString())

    def elements(self, kind: str) -> list[Any]:
        return [getattr(it, kind) for it in self.shown.values() if it.WhichOneof("type") == kind]

    async def widget(self, kind: str, label: str) -> Any:
        def found() -> Any:
            return next((it for it in self.elements(kind) if it.label == label), None)

        return await self.until(found, f"the {kind} {label}")

    async def until(self, seen: Callable[[], T | None], what: str) -> T:
        deadline = asyncio.get_running_loop().time() + PATIENCE
        while not (found := seen()):
            if self._listener.done():
                raise self._listener.exception() or FaultError("The server closed the connection.")
            self._news.clear()
            try:
                async with asyncio.timeout_at(deadline):
                    await self._news.wait()
            except TimeoutError:
                raise FaultError(f"Waited {PATIENCE} s for {what}.") from None
        return found

    def _turn_to(self, page: str) -> None:
        self._page = page
        self.boards, self.shown, self._states = {}, {}, {}

    def _take_draft(self, shell: dict[str, Any]) -> None:
        """The server shows no draft page until it has heard what the browser keeps."""
        applied = max((change["number"] for change in shell["changes"]), default=self.stamp[0])
        if self._socket and (shell["stamp"] is None or applied > self.stamp[0]):
            self.draft, self.stamp = shell["draft"], [applied, self.stamp[1]]
            self._fill_in_draft()
            self._reporting = asyncio.create_task(self.rerun())

    def _fill_in_draft(self) -> None:
        report = {"session": self._session, "browser": self._browser, "query": self.query}
        report |= {"stamp": self.stamp, "draft": self.draft, "at": 0}
        self.fill(self._ids["shell"], json_value=json.dumps({"report": report}))

    async def _listen(self, socket: ClientConnection) -> None:
        async for frame in socket:
            message = ForwardMsg.FromString(frame)
            match message.WhichOneof("type"):
                case "new_session":
                    self.reruns += 1
                case "navigation":
                    pages = message.navigation.app_pages
                    self._pages = {page.page_name: page.page_script_hash for page in pages}
                    if message.navigation.page_script_hash != self._page:
                        self._turn_to(message.navigation.page_script_hash)
                case "page_info_changed":
                    self.query = message.page_info_changed.query_string
                case "delta" if message.delta.HasField("new_element"):
                    self._show(tuple(message.metadata.delta_path), message.delta.new_element)
            self._news.set()

    def _show(self, place: tuple[int, ...], element: Any) -> None:
        self.shown[place] = element
        match element.WhichOneof("type"):
            case "exception":
                raise FaultError(f"The page raised: {element.exception.message}")
            case "alert" if element.alert.format == Alert.ERROR:
                raise FaultError(f"The page showed an error: {element.alert.body}")
            case "bidi_component" if element.bidi_component.json:
                component = element.bidi_component
                name = component.component_name.removeprefix("diodes_")
                self._ids[name], self.boards[name] = component.id, json.loads(component.json)
                self._inspect(name, self.boards[name])
                if name == "shell":
                    self._session = self.boards[name]["session"]
                    self._take_draft(self.boards[name])
