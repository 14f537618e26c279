// Streamlit takes a component as one string, so ES modules arrive as text and are linked here.

/** `modules` is a list of [path, source], each after those it imports. Resolves to the last. */
export function link(modules) {
  // Shared across components, so that two which import one module get the same instance.
  globalThis.diodesModules ??= new Map();
  const blobs = globalThis.diodesModules;
  const urls = new Map();
  for (const [path, source] of modules) {
    const resolve = (relative) => new URL(relative, `file:///${path}`).pathname.slice(1);
    const linked = source.replace(/from "(\.[^"]+)"/g, (_, to) => `from "${urls.get(resolve(to))}"`);
    if (!blobs.has(linked)) {
      const parts = [linked, `\n//# sourceURL=diodes/${path}`];
      blobs.set(linked, URL.createObjectURL(new Blob(parts, { type: "text/javascript" })));
    }
    urls.set(path, blobs.get(linked));
  }
  return import(urls.get(modules.at(-1)[0]));
}
