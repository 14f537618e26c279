"""A mode of the board as one HTML file that needs no server."""

import html

from diodes.board import sources
from diodes.board.linker import linked

PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="data:,">
<style>{styles}</style>
</head>
<body>
<main>
<header><h1>{title}</h1><p>{subtitle}</p></header>
<noscript>This page needs JavaScript. If this is a preview, open it in a browser.</noscript>
</main>
<script type="module">
{modules}.then(([host, mode]) => host.mount(mode.default, {data}));
</script>
</body>
</html>
"""


def lone_file(
    module: str,
    data: object,
    title: str,
    subtitle: str,
    host: str = "hosts/file.js",
    host_styles: tuple[str, ...] = ("hosts/page.css", "hosts/file.css"),
) -> str:
    """`module` is the mode's and `host` is the one that mounts it, both in `diodes/web`."""
    sheets = ("board/palette.css", *sources.stylesheets(module), *host_styles)
    return PAGE.format(
        title=html.escape(title),
        subtitle=html.escape(subtitle),
        styles=sources.styles(*sheets),
        modules=linked(host, module),
        data=sources.script_data(data),
    )
