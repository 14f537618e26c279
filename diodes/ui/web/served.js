// Streamlit resends a component's script and styles with every rerun. So it is given only a few
// lines that call this, and the browser fetches the rest once.

const sheets = new Map();

function sheetOf(name) {
  const fetched = async () => {
    const response = await fetch(new URL(`styles/${name}.css`, import.meta.url));
    return new CSSStyleSheet().replace(await response.text());
  };
  if (!sheets.has(name)) sheets.set(name, fetched());
  return sheets.get(name);
}

/** The component that a module exports, with these styles in place before it is drawn. */
export async function styled(module, styles) {
  const [{ default: mount }, ...loaded] = await Promise.all([import(`./${module}`), ...styles.map(sheetOf)]);
  return (component) => {
    const root = component.parentElement;
    if (!root.adoptedStyleSheets.length) root.adoptedStyleSheets = loaded;
    return mount(component);
  };
}
