"""Translates hot 6502 code into Python functions, one a block, that do exactly what py65 does.

    templates, tables   what each operation is in Python
    path                one route through a block
    accesses, jumps     how its instructions reach memory, and one another
    builder             which instructions make a block, and its control flow
    waiting             loops whose rounds can be skipped
    steps               single instructions, for code that has no block
    compiling           from lines of Python to a function
    runtime             the registers that blocks share, and the loop that calls them
    knowledge, cache    what blocks may assume, and dropping them when it no longer holds
    profiler            what is hot, and when there is time to translate it

`LDA ($06),Y / STA $0400,Y / DEY / BPL` back to its start at `$0300` becomes:

    def block(page03):
        while True:
            if t <= 13 or R[3] is not page03: return
            h = Z[7]; o = y + Z[6]
            if o >= ROOM[h]: h, o = resolve_read(h, o, 768, 0, True)
            a = R[h][o]
            if CHECKED[4][y]: n = z = a; resolve_write(4, y, 770, 5, False, 4)
            W[4][y] = a
            y = DEC[y]
            if y > 127:
                n = z = y; t -= 14; return 776
            n = z = y; t -= 15; continue

Generated source is made of the templates and of integers, and of nothing else.
"""
