"""The Disk II.

card         the whole, as its slot sees it
controller   its switches and motor
stepper      where the magnets pull the head
sequencer    how the passing bits show in its latch
latch_table  the quick way to read that
boot_page    what it shows at $Cn00
rehearsal    whether a boot sector will copy that page
"""

from pocket2.cards.disk_ii.card import DiskIICard

CARD = DiskIICard
