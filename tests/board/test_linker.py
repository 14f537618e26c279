import json
import subprocess

import pytest

from diodes.board import linker, sources
from diodes.board.compact import compact
from tests.support import ROOT, needs_node

# Acorn's reading of each script, without the places, which are all that compacting may change.
TREES = """
import { readFileSync } from "node:fs";
import { parse } from "acorn";
const shape = (key, value) =>
  key === "start" || key === "end" ? undefined : typeof value === "bigint" ? `${value}` : value;
const tree = (text) =>
  JSON.stringify(parse(text, { ecmaVersion: "latest", sourceType: "module" }), shape);
const pairs = Object.entries(JSON.parse(readFileSync(0, "utf8")));
const changed = pairs.filter(([, [before, after]]) => tree(before) !== tree(after));
console.log(JSON.stringify(changed.map(([name]) => name)));
"""
AWKWARD = {
    "code after a doc comment": "/** doc */ const a = 1;\nconst b = 2;\n/** more */\nlet c;\n",
    "a cast": "const a = /** @type {`x`} */ (b);\n",
    "comments in text": "const a = ['// b', \"/* c\", `\n  /** d */\n  // e\n`, '*/'];\n",
    "nested templates": "const a = `b ${c({ d: `  ${e}  // }` })}  /* f */ \\` ${g /* h */}`;\n",
    "patterns": "const a = [/[/\"]\\/  `/, b / c, '  ', d / 2, / +'/];\nb /= 2; // c / d's\n",
}


@pytest.fixture
def link(tmp_path, monkeypatch):
    """The module's name is new each time, since what is linked is remembered by name."""

    def link(source):
        (tmp_path / f"{tmp_path.name}.js").write_text(source, encoding="utf-8")
        return linker.linked(f"{tmp_path.name}.js")

    monkeypatch.setattr(sources, "WEB", tmp_path)
    return link


@pytest.mark.parametrize(
    "line",
    [
        "export let count = 0;",
        "export { one };",
        "export default () => 1;",
        'import "./other.js";',
        'import { html } from "lit";',
        "const later = () => import(address);",
        "const here = import.meta.url;",
    ],
)
def test_what_it_cannot_link_is_refused_by_name(link, line):
    with pytest.raises(ValueError, match=r"\.js: A lone file cannot hold `(im|ex)port"):
        link(f"{line}\n")


def test_a_template_keeps_its_lines_and_cannot_end_the_script(link):
    script = link("export const text = `\n  // kept\n  </SCRIPT><!--`;\n")
    assert "`\n  // kept\n  <\\/SCRIPT><\\!--`" in script


def test_code_after_a_doc_comment_stays(link):
    script = link("/** one */ export const a = 1;\nconst b = 2;\n/** two */\nconst c = 3;\n")
    assert "const a = 1;\nconst b = 2;\nconst c = 3;\nreturn { a };" in script


def test_types_that_a_comment_imports_are_not_linked(link):
    script = link(
        '/** @import { A } from "./absent.js" */\n'
        'export const a = /** @type {import("./absent.js").A} */ (1);\n'
    )
    assert "const a = (1);" in script


@needs_node
@pytest.mark.skipif(not (ROOT / "node_modules" / "acorn").exists(), reason="needs `npm install`")
def test_a_parser_reads_every_module_the_same_after_compacting():
    scripts = {str(path): path.read_text(encoding="utf-8") for path in sources.WEB.rglob("*.js")}
    pairs = {name: [text, compact(text)] for name, text in (scripts | AWKWARD).items()}
    pairs["a lost line"] = ["const a = 1;\nconst b = 2;", "const b = 2;"]
    node = ["node", "--input-type=module", "--eval", TREES]
    found = subprocess.check_output(node, input=json.dumps(pairs), text=True, cwd=ROOT)
    assert json.loads(found) == ["a lost line"]
