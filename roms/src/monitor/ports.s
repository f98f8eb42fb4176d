; The IIc's serial and mouse ports while no card is in them. They then carry no card's signature.
; PR#n and IN#n go back to the screen and the keyboard, and a program that calls a port's
; routines without looking gets the carry set.

PASCAL_OFFSETS = $0D

.macro empty_port page
        .local refuse
        at page
        jmp mon_empty_port
refuse: sec
        .res page + PASCAL_OFFSETS - *, RTS_OPCODE
        .res page + PORT_SIZE - *, <refuse      ; the offsets of Pascal's and the mouse's routines
.endmacro

; Where the rest of its page is RTS too, the emulator shows a printer or mouse card in its place.
        empty_port $C100
        .res $100 - PORT_SIZE, RTS_OPCODE
        empty_port $C200
        empty_port $C400
        .res $100 - PORT_SIZE, RTS_OPCODE

; Where a page is blank, the emulator shows the ROM of a drive.
        at $C500
        .res EXPANSION_ROM - *, 0

        section internal
; The hook that led here is the one that points at the start of a page. Keeps X and Y.
mon_empty_port:
        pha
        lda CSWL
        bne @input
        lda #<COUT1
        sta CSWL
        lda #>COUT1
        sta CSWH
        pla
        jmp COUT1
@input: lda #<KEYIN
        sta KSWL
        lda #>KEYIN
        sta KSWH
        pla
        jmp KEYIN
