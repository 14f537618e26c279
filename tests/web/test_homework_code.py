import hashlib

from tests.web.node import in_module


def test_sha256_is_pythons_at_every_length_round_a_block():
    texts = ["é" * (size % 2) + "x" * size for size in range(135)]
    digests = in_module("homework/sha256.js", "({ sha256 }, texts) => texts.map(sha256)", texts)
    expected = [int.from_bytes(hashlib.sha256(text.encode()).digest()) for text in texts]
    assert [int(digest, 2) for digest in digests] == expected
