; SIN, COS, TAN and ATN, in radians. All clobber what POLYODD does.

        far_entry COS, f_cosine
        far_entry SIN, f_sine_of_radians
        far_entry TAN, f_tangent
        far_entry ATN, f_arctangent

        section basic_far

; FAC = COS(FAC), a quarter turn on from SIN.
f_cosine:
        jsr_with f_add, CON_HALF_PI

; FAC = SIN(FAC).
f_sine_of_radians:
        jsr f_quadrant
        lsr a
        jsr f_signed_sine

; Applesoft's sine stays just short of 1, and programs that scale it to the screen rely on that.
f_keep_below_one:
        lda FAC
        clc
        beq @zero
        cmp #f_BIAS
        bcc @done
        bne @peak
        lda #$FF
        .repeat 4, n
        cmp FAC + 1 + n
        bne @done
        .endrepeat
@peak:  lda #$FF
        .repeat 4, n
        sta FAC + 1 + n
        .endrepeat
        lda #0
        sta FACEXT
        lda #f_BIAS
        sta FAC
@done:  jmp f_normalised
@zero:  rts

; FAC = the sine of FAC quarter turns, from 0 to 1, negated if bit 0 of A is set.
f_signed_sine:
        lsr a
        ror FACSIGN
f_sine: jmp_with f_odd_polynomial, f_sine_series

; Fold the angle in FAC into the first quadrant.
; Out: FAC = quarter turns from the nearest whole half turn, with any sign;
; bits 0 and 1 of A = the quadrant that it was in.
f_quadrant:
        jsr f_to_arg
        jsr_with f_load, CON_HALF_PI
        jsr f_divide_arg
        jsr f_round
        lda FACSIGN
        pha
        jsr f_split
        tax
        lsr a
        pla
        bpl @positive
        txa
        eor #$FF
        tax
@positive:
        txa
        bcs @fold
        rts
@fold:  pha
        jsr f_complement
        pla
        rts

; FAC = 1 - ABS(FAC).
f_complement:
        lsr FACSIGN
        jmp_with f_subtract, CON_ONE

; FAC = TAN(FAC). Also clobbers FTEMP3.
f_tangent:
        jsr f_quadrant
        jsr f_signed_sine
        ldx #FTEMP3
        jsr f_store_at_x
        jsr_with f_load, FTEMP1
        jsr f_complement
        jsr f_sine
        jsr f_keep_below_one
        jmp_with f_divide, FTEMP3

; FAC = ATN(FAC). From 1 up, that is a right angle less ATN(1 / FAC).
; Out: A, N and Z = FACSIGN, or that of the argument if it was positive.
f_arctangent:
        lda FACSIGN
        pha
        and #$7F
        sta FACSIGN
        lda FAC
        cmp #f_BIAS + 1
        bcs @steep
        jsr_with f_odd_polynomial, f_arctangent_series
        jmp @sign
@steep: jsr_with f_divide, CON_ONE
        jsr_with f_odd_polynomial, f_arctangent_series
        jsr_with f_subtract, CON_HALF_PI
@sign:  pla
        bpl @done
        jmp f_change_sign
@done:  rts
