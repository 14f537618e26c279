// An invisible component on every page that keeps the browser's draft and Python's puzzle alike.

import { store } from "./build/store.js";

export default function keeper({ data, setStateValue }) {
  store.connect(data, (state) => setStateValue("report", state));
}
