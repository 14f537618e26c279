// @ts-check
// Keeps a page's query in the address bar. Streamlit's own way adds a step of history each time.

/** @import {AddressData} from "../rules/messages.d.ts" */

export default class Address {
  path = location.pathname;

  /** @param {AddressData} data */
  update({ query }) {
    if (location.pathname === this.path)
      history.replaceState(history.state, "", query ? `?${query}` : this.path);
  }
}
