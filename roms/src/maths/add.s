; Addition and subtraction. All clobber A, X, Y, ARG and FSCRATCH.
;
; A sum leaves X = the address of the smaller operand, and Y = 0, or the exponent if both have the
; same. A and the flags are those of adding the top bytes. A difference ends as f_normalise does.

        section basic_both

; FAC = FAC + 0.5.
        entry FADDH
f_add_half:
        jmp_with f_add, CON_HALF

; FAC = (Y,A) - FAC, or from FSUBT, ARG - FAC.
        entry FSUB
f_subtract:
        jsr f_load_arg
        entry FSUBT
f_subtract_from_arg:
        lda #$FF
        eor FACSIGN
        sta FACSIGN
        jmp f_add_arg
f_add_to_zero:
        jmp f_from_arg

; FAC = (Y,A) + FAC, or from FADDT, ARG + FAC.
        entry FADD
f_add:
        jsr f_load_arg
        entry FADDT
f_add_arg:
        ldx FAC
        beq f_add_to_zero
        ldx #ARG
        lda ARG
        tay
        beq f_added
        sec
        sbc FAC
        beq @aligned            ; A = 0 is ARG's extension, and the carry is set
        bcs @lower_fac
        eor #$FF
        tay
        iny
        lda #0
        jsr f_shift_down
        jmp @aligned
@lower_fac:
        tay
        lda ARG
        sta FAC
        lda FACEXT
        ldx #FAC
        jsr f_shift_down
        sta FACEXT
        lda #0
@aligned:
        sta FSCRATCH
        lda FACSIGN
        eor ARGSIGN
        bmi f_difference
        lda FSCRATCH
        adc FACEXT              ; with nothing shifted, the carry adds 1, as in Applesoft's sums
        sta FACEXT
        .repeat 4, n
        lda ARG + 4 - n
        adc FAC + 4 - n
        sta FAC + 4 - n
        .endrepeat
        bcc f_added

; Take the carry in at the top of FAC's mantissa.
f_take_carry:
        .repeat 4, n
        ror FAC + 1 + n
        .endrepeat
        inc FAC
        beq f_too_large
        ror FACEXT
f_added:
        rts
f_too_large:
        jmp f_overflow

; FAC = ARG + FAC, where they are aligned and their signs differ.
; In: FSCRATCH = ARG's extension.
f_difference:
        lda FSCRATCH
        sec
        sbc FACEXT
        sta FACEXT
        .repeat 4, n
        lda ARG + 4 - n
        sbc FAC + 4 - n
        sta FAC + 4 - n
        .endrepeat
        bcc f_negate            ; FAC was the larger, and its sign stands
        lda ARGSIGN
        sta FACSIGN
        jmp f_normalise

; Negate FAC's mantissa as a 40-bit number, and normalise.
f_negate:
        jsr f_negate_mantissa
        jmp f_normalise

f_negate_mantissa:
        ldx #0
        txa
        sec
        sbc FACEXT
        sta FACEXT
        .repeat 4, n
        txa
        sbc FAC + 4 - n
        sta FAC + 4 - n
        .endrepeat
        rts

; FAC = FAC + A, signed.
        entry ADDACC
f_add_byte:
        tay
        jsr f_to_arg
        tya
        jsr f_float_byte
        jmp f_add_arg
