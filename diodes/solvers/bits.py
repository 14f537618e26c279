"""Sets as rows of bits, 64 to a word: how kernels hold who reaches whom."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from diodes.solvers.arrays import Flags, Ints
from diodes.solvers.compiling import instruction, kernel, kernel_part

Bits: TypeAlias = NDArray[np.int64]


# Not Python's own 1, which would not wrap round when it is shifted into the sign.
ONE = np.int64(1)


def _minus_one(builder: Any, word: Any) -> Any:
    """Wraps round. Numba's own subtraction lets the compiler assume that it never does."""
    return builder.sub(word, word.type(1))


@instruction(lambda builder, word: builder.ctpop(word))
def count_bits(word: int) -> int:
    return (int(word) % 2**64).bit_count()


@instruction(lambda builder, word: builder.and_(word, _minus_one(builder, word)))
def without_lowest(word: int) -> int:
    return word & (word - 1)


@instruction(
    lambda builder, word: builder.ctpop(builder.and_(builder.not_(word), _minus_one(builder, word)))
)
def lowest_bit(word: int) -> int:
    return count_bits(~word & (word - 1))


def no_bits(sets: int, members: int) -> Bits:
    return np.zeros((sets, members // 64 + 1), np.int64)


def packed(flags: Flags) -> Bits:
    bits, octets = no_bits(*flags.shape), np.packbits(flags, axis=1, bitorder="little")
    bits.view(np.uint8)[:, : octets.shape[1]] = octets
    return bits


def unpacked(square: Bits) -> Flags:
    return np.unpackbits(square.view(np.uint8), 1, len(square), "little").view(np.bool_)


@kernel_part
def has(sets: Bits, row: int, member: int) -> bool:
    return bool(sets[row, member >> 6] >> (member & 63) & 1)


@kernel_part
def toggle(sets: Bits, row: int, member: int) -> None:
    sets[row, member >> 6] ^= ONE << (member & 63)


@kernel_part
def merge(sets: Bits, row: int, others: Bits, other: int) -> None:
    for word in range(sets.shape[1]):
        sets[row, word] |= others[other, word]


@kernel
def linked(nodes: int, tail: Ints, head: Ints) -> Bits:
    """The square in which just these pairs are marked."""
    links = np.zeros((nodes, nodes // 64 + 1), np.int64)
    for link in range(len(tail)):
        links[tail[link], head[link] >> 6] |= ONE << (head[link] & 63)
    return links


@kernel
def transposed(square: Bits) -> Bits:
    """Block by block: swap the off-diagonal halves of each, then quarters, and so on."""
    result, block = np.zeros_like(square), np.empty(64, np.int64)
    for down in range(square.shape[1]):
        for across in range(square.shape[1]):
            for row in range(64):
                inside = 64 * down + row < len(square)
                block[row] = square[64 * down + row, across] if inside else 0
            width, mask = 32, 0xFFFFFFFF
            while width:
                for row in range(64):
                    if not row & width:
                        change = (block[row] >> width ^ block[row + width]) & mask
                        block[row] ^= change << width
                        block[row + width] ^= change
                width >>= 1
                mask ^= mask << width
            for row in range(min(64, len(square) - 64 * across)):
                result[64 * across + row, down] = block[row]
    return result


@kernel
def chained(first: Bits, second: Bits) -> Bits:
    """The pairs that a step of `first` and then a step of `second` joins."""
    joined = np.zeros_like(second)
    for node in range(len(first)):
        for word in range(first.shape[1]):
            steps = first[node, word]
            while steps:
                merge(joined, node, second, 64 * word + lowest_bit(steps))
                steps = without_lowest(steps)
    return joined
