; Powers and square roots, in the second ROM bank.
; Both clobber what POLYODD does, and FTEMP3.

        far_entry SQR, f_square_root
        far_entry FPWRT, f_power

        section basic_far

; FAC = SQR(FAC), exact where it can be.
; Halving the exponent and the fraction after it comes within 7%, and each
; round of Newton's rule, y = (y + x / y) / 2, doubles the number of good digits.
f_square_root:
        jsr f_store_temp1
        bne @root
        tax
        rts
@root:  bit FACSIGN
        bpl @guess
        jmp1 IQERR
@guess: asl FAC + 1             ; out goes the leading 1, as the carry
        adc #f_BIAS
        ror a
        sta FAC
        ror FAC + 1
        sec
        ror FAC + 1
        lda #3
        sta FTERMS
@round: jsr f_store_temp2
        jsr_with f_divide, FTEMP1
        jsr_with f_add, FTEMP2
        dec FAC
        dec FTERMS
        bne @round
        jmp f_end_power

; FAC = ARG ^ FAC. Anything to the power of 0 is 1, and 0 to any other is 0.
; A negative number has whole powers only.
f_power:
        lda FAC
        beq @one
        lda ARG
        bne @split
        jmp f_zero
@one:   lda #1
        jsr f_float_byte
        jmp f_end_power
@split: ldx #FTEMP3
        jsr f_store_at_x
        jsr f_split
        ldy FAC                 ; 0 if the power is whole
        asl ARGSIGN
        bcs @negative
        jsr f_unsigned_power
        jmp f_end_power         ; or INT(81 ^ .5) could be 8
@negative:
        cpy #0
        beq @whole
        jmp1 IQERR
@whole: bit FTEMP3 + 1
        bpl @size
        eor #$FF
        adc #0                  ; the carry is set
@size:  pha                     ; the power's low byte
        jsr f_unsigned_power
        jsr f_end_power
        sta FACSIGN
        pla
        lsr a
        bcc @done
        jmp f_change_sign
@done:  rts

; FAC = ABS(ARG) ^ FTEMP3.
; In: Y = 0 if FTEMP3 is whole.
f_unsigned_power:
        sty FTERMS
        jsr f_from_arg
        lsr FACSIGN
        jsr f_store_temp1
        lda FTERMS
        bne @logarithms
        jsr f_square_and_multiply
        bcs @logarithms
        bit FTEMP3 + 1
        bpl @done
        jsr_with f_divide, CON_ONE
@done:  rts
@logarithms:
        jsr_with f_load, FTEMP1
        jsr f_log2
        jsr_with f_multiply, FTEMP3
        jsr f_exp2
        rts

; FAC = FTEMP1 ^ ABS(FTEMP3) for a whole power, which this way is quick and exact.
; In: FAC = FTEMP1.
; Out: the carry is set instead if the power is over 255, or overflow comes near.
f_square_and_multiply:
        lda FTEMP3 + 1
        sta FSERIES             ; the power's bits, after a leading 1
        lda FTEMP3
        eor #f_BIAS
        sta FTERMS
        cmp #8 + 1
        bcc @next
@refuse:
        rts
@times_base:
        jsr_with f_multiply, FTEMP1
@next:  dec FTERMS
        beq @made
        lda FAC
        sec
        sbc #f_BIAS - 41        ; from 2^-42 to 2^41, even a cube is in range
        cmp #2 * 41 + 1
        bcs @refuse
        jsr f_to_arg
        jsr f_multiply_arg
        asl FSERIES
        bmi @times_base
        bpl @next
@made:  clc
        rts
