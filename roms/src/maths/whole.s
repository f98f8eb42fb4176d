; Whole numbers: to and from floating point. All clobber A, X and Y.

        section basic_both

; FAC = A, signed.
        entry FLOAT
f_float_byte:
        sta FAC + 1
        ldx #f_BIAS + 8
        ldy #0
        sty FAC + 2

; FAC = FAC+1 (high), FAC+2 (low), signed, with exponent X.
        entry FLOAT16
f_float_signed:
        lda #$7F
        sec
        sbc FAC + 1

; The same, but negative only if the carry is clear.
        entry FLOATU
f_float_unsigned:
        lda #0
        sta FAC + 3
        sta FAC + 4
        sta FACSIGN
        sta FACEXT
        stx FAC
        tay
        bcs @positive
        dec FACSIGN
        sec
        sbc FAC + 2
        sta FAC + 2
        tya
        sbc FAC + 1
        sta FAC + 1
@positive:
        ldx FAC + 1
        bne @normalise
        lda FAC
        sec
        sbc #8
        sta FAC
        ldx FAC + 2
        beq @zero
        sty FAC + 2
@normalise:
        txa
        bmi @done
@bit:   dec FAC
        asl FAC + 2
        rol a
        bpl @bit
@done:  sta FAC + 1
        jmp f_normalised
@zero:  stx FAC
        jmp f_normalised

; FAC+1 (high) to FAC+4 = INT(FAC), in two's complement.
; For a negative number, INT(-m) is the complement of INT(m less its last bit).
f_fix:
        lda FACSIGN
        bmi @negative
@positive:
        jmp f_drop_fraction
@negative:
        lda FAC
        beq @positive
        lda FACEXT
        bne @drop
        ldx #5
@borrow:
        dex
        ldy FAC,x
        dec FAC,x
        tya
        beq @borrow
@drop:  jsr f_drop_fraction

; Invert FAC+1 to FAC+4. Out: X = 0. Clobbers A.
f_invert:
        ldx #4
@flip:  lda #$FF
        eor FAC,x
        sta FAC,x
        dex
        bne @flip
        rts

; FAC+1 (high) to FAC+4 = the whole part of FAC's mantissa. Subscripts, addresses
; and coordinates come this way, so bytes and words have short cuts.
f_drop_fraction:
        ldx #0
        lda #f_BIAS + 16
        sec
        sbc FAC
        bcc @long
        cmp #8
        bcc @word
        stx FAC + 3
        sbc #8
        tay
        lda FAC + 1
        cpy #8
        bcc @count
        txa
        bcs @done
@byte_bit:
        lsr a
@count: dey
        bpl @byte_bit
@done:  sta FAC + 4
        stx FAC + 2
        stx FAC + 1
        rts
@word:  tay
        lda FAC + 1
        sta FAC + 3
        lda FAC + 2
@word_bit:
        dey
        bmi @done
        lsr FAC + 3
        ror a
        jmp @word_bit
@long:  adc #16
        tay
        ldx #FAC
        jmp f_shift_down

; FAC = INT(FAC), the greatest whole number not above it.
; Out: CHARAC = its low byte, below 2^31.
        entry INT
        lda FAC
        cmp #f_BIAS + 32
        bcc @fraction
        rts
@fraction:
        jsr f_fix
        lda FAC + 4
        sta CHARAC
        lda FAC
        cmp #f_BIAS + 16
        bcs @long
        lda FAC + 3
        sta FAC + 1
        lda FAC + 4
        sta FAC + 2
        ldx #f_BIAS + 16
        jmp f_float_signed
@long:  jmp f_float_long

; FAC = the result of QINT, while FACSIGN still has its sign.
f_float_long:
        lda #f_BIAS + 32
        sta FAC
        lda #0
        sta FACEXT
        bit FACSIGN
        bmi @negative
        jmp f_normalise
@negative:
        jmp f_negate

        section basic

; f_fix, for programs.
; Out: A = the first eight bits of the fraction; X = FAC; Y = 0; carry clear. Z is set, unless the
; point lay between two bytes: then N and Z go by A. Zero keeps X and the carry. From 2^24 up,
; half of FAC+1 takes FACEXT's place in the fraction, and V is bit 6 of FACSIGN.
        entry QINT
f_fix_with_fraction:
        lda FAC
        bne @shift
        .repeat 4, n
        sta FAC + 1 + n
        .endrepeat
        tay
        rts
@shift: lda FACSIGN
        bpl @size
        jsr f_negate_mantissa
        jsr f_invert_extended
        jsr @size
        jsr f_invert_extended
        jmp @flags
@size:  lda #f_BIAS + 32
        sec
        sbc FAC
        tay
        lda FACEXT
        cpy #8
        bcs @extended
        lda FAC + 1
        lsr a
@extended:
        ldx #FAC
        jsr f_shift_down
        sta FACEXT
@flags: ldx #FAC
        lda FAC
        cmp #f_BIAS + 24 + 1
        bcc @point
        bit FACSIGN
        clc
@point: and #%111
        beq @by_fraction
        lda FACEXT
        ldy #0
        rts
@by_fraction:
        lda FACEXT
        rts

; Negate FAC's mantissa, with FACEXT, as a whole number, and invert its sign. Keeps X and Y.
        entry COMPLEMENT
        lda #$FF
        eor FACSIGN
        sta FACSIGN
        stx FSCRATCH
        jsr f_invert_extended
        ldx FSCRATCH
        inc FACEXT
        bne @done
        jmp f_increment
@done:  rts

; f_invert, and FACEXT too. Out: A = that.
f_invert_extended:
        jsr f_invert
        lda #$FF
        eor FACEXT
        sta FACEXT
        rts

        section basic_far

; Split FAC at the point.
; Out: FAC = the fraction, with the same sign; A = the low byte of the whole part's size.
f_split:
        lda #0
        ldx FAC
        beq @done
@bit:   cpx #f_BIAS + 1
        bcc @fraction
        asl FACEXT
        .repeat 4, n
        rol FAC + 4 - n
        .endrepeat
        rol a
        dex
        bne @bit
@fraction:
        stx FAC
        pha
        jsr f_normalise
        pla
@done:  rts
