; Entry points whose code lies in the second bank. Each takes only its own three bytes of
; $F800-$FFFF, and about 450 cycles more, so this is the place for whatever seldom runs.

; For each: the address that its JSR pushes, then its code's and where it goes on, less 1.
COLD_ENTRIES    = $C100
COLD_ENTRY_SIZE = 6
cold_entries_size .set 0

; In section monitor_far: make `address` lead to the next line. All registers and flags go in and
; come out. The routine's RTS leads to `sequel` in the first bank, if there is one.
.macro cold_entry address, sequel
        .local next
after_entry .set *
        .org address
        jsr cold_enter
        .org BANK2 + COLD_ENTRIES + cold_entries_size
        .word address + 2, next - 1
.ifblank sequel
        .word IORTS - 1
.else
        .word sequel - 1
.endif
cold_entries_size .set cold_entries_size + COLD_ENTRY_SIZE
        .org after_entry
next:
.endmacro

; Its pushes make the frame: Y, A, P, and the address that tells the entry point.
        section monitor_high
cold_enter:
        php
        pha
        tya
        pha
        jsr_internal TO_COLD_ENTRY
        pla
        tay
        pla
        plp
        rts

CROSSING_DEPTH = 7              ; what the way here has pushed since
FRAME_Y        = 1
FRAME_P        = 3
FRAME_ADDRESS  = 4
INTERRUPT_FLAG = %00000100

; Point X at a byte of the frame, with `pushed` more on the stack. Clobbers A.
; A reset may find the stack anywhere, so X must wrap.
.macro to_frame offset, pushed
        tsx
        txa
        cld
        clc
        adc #CROSSING_DEPTH + offset + pushed
        tax
.endmacro

        section monitor_far
cold_dispatch:
        txa
        pha
        to_frame FRAME_ADDRESS, 1
        ldy #0
@try:   lda STACK,x
        cmp COLD_ENTRIES,y
        bne @other
        inx
        lda STACK,x
        dex
        cmp COLD_ENTRIES + 1,y
        beq @found
@other: tya
        clc
        adc #COLD_ENTRY_SIZE
        tay
        bcc @try
        pla                     ; a copy of the Monitor at some other address
        tax
        rts

@found: lda COLD_ENTRIES + 4,y
        sta STACK,x
        inx
        lda COLD_ENTRIES + 5,y
        sta STACK,x
        pla
        tax
        jsr @run

; Put the results in the frame.
        php
        pha
        tya
        pha
        txa
        tay
        to_frame FRAME_Y, 3
        pla
        sta STACK,x
        inx
        pla
        sta STACK,x
        inx
        pla
        eor STACK,x
        and #<~INTERRUPT_FLAG
        eor STACK,x
        sta STACK,x
        tya
        tax
        rts

; Go to the code of the entry point at Y, with the registers from the frame.
@run:   lda COLD_ENTRIES + 3,y
        pha
        lda COLD_ENTRIES + 2,y
        pha
        txa
        tay
        to_frame FRAME_P, 4
        lda STACK,x
        ora #INTERRUPT_FLAG
        pha
        dex
        lda STACK,x
        pha
        dex
        lda STACK,x
        pha
        tya
        tax
        pla
        tay
        pla
        plp
        rts
