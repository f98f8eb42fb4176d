"""ADC and SBC while D is set, for every operand, valid BCD or not.

The 6502 takes N, V and Z from sums that it has not finished correcting. The 65C02 spends a cycle
more and takes N and Z from the result; it also corrects a difference in another order, which
shows when a digit is over 9.
"""

from collections.abc import Callable
from functools import lru_cache

Outcome = tuple[int, int, int, int, int]
"""A, a byte whose bit 7 is N, a byte that is zero for Z, C, and V in its place in the status."""

Operation = Callable[[int, int, int, bool], Outcome]


@lru_cache(maxsize=8192)
def add(a: int, operand: int, carry: int, cmos: bool) -> Outcome:
    low = (a & 0x0F) + (operand & 0x0F) + carry
    if low > 9:
        low = (low + 6 & 0x0F) + 0x10
    halfway = (a & 0xF0) + (operand & 0xF0) + low
    total = halfway + 0x60 if halfway > 0x9F else halfway
    result = total & 0xFF
    n, z = (result, result) if cmos else (halfway & 0xFF, a + operand + carry & 0xFF)
    return result, n, z, int(total > 0xFF), ((a ^ halfway) & (operand ^ halfway)) >> 1 & 0x40


@lru_cache(maxsize=8192)
def subtract(a: int, operand: int, carry: int, cmos: bool) -> Outcome:
    binary = a - operand + carry - 1
    low = (a & 0x0F) - (operand & 0x0F) + carry - 1
    if cmos:
        total = binary - 0x60 * (binary < 0) - 6 * (low < 0)
    else:
        total = (a & 0xF0) - (operand & 0xF0) + ((low - 6 & 0x0F) - 0x10 if low < 0 else low)
        total -= 0x60 * (total < 0)
    flags = (total if cmos else binary) & 0xFF
    return total & 0xFF, flags, flags, int(binary >= 0), ((a ^ operand) & (a ^ binary)) >> 1 & 0x40
