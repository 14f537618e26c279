import hashlib
import json

from diodes.homework.assignment import loads
from diodes.homework.site import site_data
from tests.support import SAMPLES
from tests.web.node import in_module


def test_sha256_is_pythons_at_every_length_round_a_block():
    texts = ["é" * (size % 2) + "x" * size for size in range(135)]
    digests = in_module("homework/sha256.js", "({ sha256 }, texts) => texts.map(sha256)", texts)
    expected = [int.from_bytes(hashlib.sha256(text.encode()).digest()) for text in texts]
    assert [int(digest, 2) for digest in digests] == expected


def test_work_saved_in_version_1_gives_the_same_code():
    assignment = loads((SAMPLES / "assignment-v1.json").read_bytes())
    saved = json.loads((SAMPLES / "homework-work-v1.json").read_text())
    script = """async ({ Work }, [site, saved]) => {
        const { studentWith } = await import("./homework/code.js");
        for (const [key, text] of Object.entries(saved)) localStorage.setItem(key, text);
        return new Work(studentWith(site, "S1002")).standing;
    }"""
    standing = in_module("homework/work.js", script, [site_data(assignment), saved])
    code = (SAMPLES / "hand-in-codes-v1.txt").read_text().split()[1]
    assert standing == {"code": code, "solved": [True, False]}
