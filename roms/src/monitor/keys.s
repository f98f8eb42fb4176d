; Reading keys. Every routine here keeps X, unless it says otherwise.

BLINK_TIME = 64                 ; times 256 polls: a quarter of a second

        section monitor_high

; Out: A = key. The hook gets Y = CH and the screen code there in A.
        anchor RDKEY
        ldy CH
        lda (BASL),y
        anchor FD10
        jmp (KSWL)

        anchor KEYIN0
        jmp (KSWL)

; In: A = the screen code to leave at the cursor. Out: A = key; Y = CH; slot_flags.
        anchor KEYIN
        ldy CH
        anchor KEYIN1
        sta (BASL),y
        jmp_internal TO_READ_KEY

; Wait a while for a key. Clobbers X.
        timed
key_poll:
        ldx #BLINK_TIME
@poll:  inc RNDL
        bne @look
        inc RNDH
        dex
        beq @done
@look:  bit KBD
        bpl @poll
@done:  rts

; Out: A = key. Line editors know it, and NXTCHAR, by the addresses that they leave on the stack.
        anchor RDCHAR
        jsr RDKEY
        cmp #K_ESCAPE
        jeq RDESC
        rts

; Obey keys until the escape sequence ends, and go on with RDCHAR.
        anchor RDESC
        lda #ESCAPE_BEGINS
@obey:  sta C80_CHAR
        jsr_internal TO_ESCAPE
        tay
        bmi @key
        jeq RDCHAR
        jsr RDKEY
        jmp @obey
@key:   rts

; In: A = a key. Clobbers A, Y.
        section monitor
        entry ESCOLD
        entry ESC1
        cmp #K_HIGH + 'G'
        bcs @done
        sta C80_CHAR
        jmp_internal TO_ESCAPE
@done:  rts

        section internal

; The rest of KEYIN, which on the first IIe knows only 40 columns. It waits with the cards showing.
; Out: A = key; Y = CH, or as c80_key_in.
key_read:
.if ENHANCED
        bit RD80COL
        bmi @wide
.endif
        inc RNDL
        lda KBD
        bpl @wait
@take:  sta KBDSTRB
        ldy CH
        rts
.if ENHANCED
@wide:  jmp c80_key_in
.endif
@wait:  txa
        pha
@blink: jsr key_show_cursor
        pha
        jsr @poll
        pla
        sta (BASL),y
        jsr @poll
        bpl @blink
        pla
        tax
        lda KBD
        jmp @take

@poll:  ldx #>(key_poll - 1)
        ldy #<(key_poll - 1)
        jsr mon_call
        ldy CH
        bit KBD
        rts

; The 40-column cursor is the character itself, in inverse. Out: A = the code under it; Y = CH.
key_show_cursor:
        ldy CH
        lda (BASL),y
        pha
        bmi @darken
        ora #K_HIGH
        bne @show
@darken:
        to_capital              ; the primary set has no inverse small letters
        and #INVERSE_MASK
@show:
.if MODEL_IIC
        jsr c80_choose_cursor
.endif
        sta (BASL),y
        pla
        rts
