; Room for the map of the addresses at which a program may enter the first bank. The build fills
; it in, and the emulator reads it: see pocket2/machine/entry_map.py.

ENTRY_MAP_SIZE = $980           ; a byte an address; most are in the IIc's ports
ENTRY_MAP      = BANK2 + $FFFA - ENTRY_MAP_SIZE

        at ENTRY_MAP
        .res ENTRY_MAP_SIZE, 0
