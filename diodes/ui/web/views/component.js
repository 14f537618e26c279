// A mode of the board as a Streamlit component. A mode has an `element`, `update(data)` and
// perhaps `destroy()`, and tells Python its state through `report`.

export function component(Mode) {
  const mounted = new WeakMap();
  // Streamlit calls this again whenever the data or the theme changes.
  return ({ data, parentElement, setStateValue }) => {
    if (!mounted.has(parentElement)) {
      mounted.set(parentElement, new Mode());
      parentElement.append(mounted.get(parentElement).element);
    }
    const mode = mounted.get(parentElement);
    mode.report = (state) => setStateValue("report", state);
    mode.update(data);
    // Streamlit also cleans up after a call that a newer one overtook, while the board stays.
    return () => parentElement.isConnected || mode.destroy?.();
  };
}
