// @ts-check
// A socket to a room, which comes back by itself. The messages are in diodes/room/requests.py and
// replies.py.

/** @import * as Room from "./views.js" */
/**
 * @typedef {Room.Pong | Room.Notice | Room.Refusal | Room.StudentView | Room.Welcome | Room.Invitation
 *   | Room.TeacherView | Room.RollCall | Room.Results | Room.Workbook} Reply
 * @typedef {{type: string} & Record<string, any>} Request
 * @typedef {object} Owner
 * @property {() => Request} hello The first message on each new socket.
 * @property {(reply: Reply) => void} onMessage
 * @property {() => void} onDown Called when the socket is lost, and again if its `fault` is found.
 */

const SECOND = 1000;
const [QUIET, ANSWER_WITHIN, LONGEST_WAIT] = [10 * SECOND, 5 * SECOND, 4 * SECOND];
const PASSING = ["busy", "locked", "full"];
const NOT_AT_THE_ROOT =
  "A proxy does not pass /room/ on to the app. For a room, the app must be at the root of its address.";
const SOCKETS_BLOCKED =
  "The app answers, but its socket is blocked. A proxy or a filter on this network must allow WebSockets.";

export class Line {
  /** @type {WebSocket | null} */
  socket = null;
  isUp = false;
  /** Why no socket can open, if the server is there and that is known. */
  fault = "";
  failures = 0;
  /** How many times in a row the server has answered just after a socket failed to open. */
  answers = 0;
  timer = 0;
  life = new AbortController();

  /** @param {Owner} owner */
  constructor(owner) {
    this.owner = owner;
    const wake = () => document.hidden || (this.socket ? this.probe() : this.connect());
    for (const type of ["online", "pageshow", "visibilitychange"]) {
      addEventListener(type, wake, { signal: this.life.signal });
    }
    this.connect();
  }

  connect() {
    const socket = new WebSocket(`${location.origin.replace("http", "ws")}/room/socket`);
    this.socket = socket;
    socket.onopen = () => socket.send(JSON.stringify(this.owner.hello()));
    socket.onmessage = ({ data }) => this.hear(JSON.parse(data));
    socket.onclose = () => this.lose();
    this.after(2 * ANSWER_WITHIN, () => this.lose());
  }

  /** @param {Reply} reply */
  hear(reply) {
    [this.fault, this.answers] = ["", 0];
    if (reply.type !== "refusal") {
      [this.isUp, this.failures] = [true, 0];
      this.after(QUIET, () => this.probe());
    } else if (PASSING.includes(reply.cause)) this.retry(2 * LONGEST_WAIT);
    else this.close();
    this.owner.onMessage(reply);
  }

  /**
   * Returns whether it could be sent.
   * @param {Request} request
   */
  say(request) {
    if (this.isUp) this.socket?.send(JSON.stringify(request));
    return this.isUp;
  }

  /** After a sleep or a change of network, a socket can look open and lead nowhere. */
  probe() {
    if (this.say({ type: "ping" })) this.after(ANSWER_WITHIN, () => this.lose());
  }

  lose() {
    if (!this.isUp) this.findFault();
    this.retry(Math.min(LONGEST_WAIT, 300 * 2 ** this.failures++));
    this.owner.onDown();
  }

  /** A browser never says why a socket failed, so this asks the server by plain HTTP. */
  async findFault() {
    const address = `/room/check?${new URLSearchParams({ origin: location.origin })}`;
    const reply = await fetch(address, { signal: AbortSignal.timeout(ANSWER_WITHIN) }).catch(() => null);
    const check = await reply?.json().catch(() => null);
    if (this.isUp || this.life.signal.aborted) return;
    this.answers = reply && reply.status < 500 ? this.answers + 1 : 0;
    // One answer proves little: the server may have come back just after the socket failed.
    if (check?.isWelcome === false) this.fault = wrongHost(check.host);
    else this.fault = this.answers < 2 ? "" : check?.isWelcome ? SOCKETS_BLOCKED : NOT_AT_THE_ROOT;
    this.owner.onDown();
  }

  /**
   * Not all at once, when a whole class has lost the server.
   * @param {number} within
   */
  retry(within) {
    this.hangUp();
    this.after(within * (0.5 + Math.random() / 2), () => this.connect());
  }

  close() {
    this.hangUp();
    this.life.abort();
    clearTimeout(this.timer);
  }

  hangUp() {
    if (this.socket) Object.assign(this.socket, { onopen: null, onmessage: null, onclose: null }).close();
    [this.socket, this.isUp] = [null, false];
  }

  /**
   * There is only ever one thing to wait for.
   * @type {(milliseconds: number, action: () => void) => void}
   */
  after(milliseconds, action) {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, milliseconds);
  }
}

/** @param {string} host */
const wrongHost = (host) =>
  `The room refused this page. It is at ${location.host}, but a proxy told the app ${host}. ` +
  "The proxy must pass on the Host header, with its port.";
