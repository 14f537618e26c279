"""A run as one HTML file that plays with no server and no network."""

import html
from collections.abc import Mapping

from diodes.ui import assets
from diodes.ui.board import COMMON_STYLES, MODES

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
<header><h1>{title}</h1><p>{outcome}</p></header>
<noscript>Playing this run needs JavaScript.</noscript>
</main>
<script type="module">
{modules}
const board = new entry.WatchMode();
document.querySelector("main").append(board.element);
board.update({data});
</script>
</body>
</html>
"""


def run_page(title: str, outcome: str, data: Mapping[str, object]) -> str:
    """`data` is what the board takes in its watch mode."""
    module, *styles = MODES["watch"]
    return PAGE.format(
        title=html.escape(title),
        outcome=html.escape(outcome),
        styles=assets.styles(*COMMON_STYLES, *styles, "alone"),
        modules=assets.linked(module),
        data=assets.script_data({**data, "offline": True}),
    )
