; Reading a key with the 80-column firmware on. Its cursor is a steady block.

ESCAPE_CURSOR = '+'             ; in inverse

; The input hook. In: A = the screen code at BASL + CH, where an older RDKEY or DOS may have put
; a flashing cursor. Keeps X and Y.
; Out: A = key; carry set, unless an 80-column window starts in an odd column.
c80_input:
        bit VMODE
        bpl @on
        jmp KEYIN               ; PR#0 has switched the firmware off, and left this hook
@on:    sta C80_CHAR
        tya
        pha
        lda C80_CHAR
        ldy CH
        sta (BASL),y
        jsr c80_read
        pla
        tay
        sec
        bit RD80COL
        bpl @key
        lda WNDLFT
        eor #1
        lsr a
@key:   lda C80_CHAR
        rts

; KEYIN while 80COL is on. Out: A = key; Y = $FF. Keeps X.
c80_key_in:
        lda VMODE
        pha
        and #<~M_INACTIVE       ; borrow the firmware, if it is off
        sta VMODE
        jsr c80_read
        pla
        sta VMODE
        lda C80_CHAR
        ldy #$FF
        rts

; Show the cursor until a key comes. Out: C80_CHAR = key; V = its bit 6. Clobbers Y.
c80_read:
        jsr c80_find_cursor
        jsr c80_note_cursor
        jsr scr_get
        inc RNDL
        bit KBD
        bmi @take
        pha
        jsr c80_inverted
.if MODEL_IIC
        jsr c80_choose_cursor
.endif
        tay
        lda VMODE
        and #M_ESCAPE | M_NO_FEED
        cmp #M_ESCAPE           ; both are set while the firmware is only borrowed
        bne @show
        ldy #ESCAPE_CURSOR
@show:  tya
        jsr scr_put
        jsr c80_wait
        pla
        jsr scr_put
@take:  lda KBD
        sta C80_CHAR
        bit KBDSTRB
        rts

; Wait until there is a key, and leave it there. Keeps A, X and Y.
c80_wait:
        inc RNDL
        bne @poll
        inc RNDH
@poll:  bit KBD
        bpl c80_wait
        rts

.if MODEL_IIC
; A program may choose the cursor. In: A = the usual one's screen code. Out: A = the one to show.
c80_choose_cursor:
        pha
        lda CURSOR_CODE
        .assert STEADY_CURSOR = 0, error
        beq @usual
        cmp #BLINKING_CURSOR
        beq @usual
        pla
        lda CURSOR_CODE
        rts
@usual: pla
        rts
.endif
