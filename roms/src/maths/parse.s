; Reading a number from text.
;
; The digits make a whole number, which is then multiplied or divided by ten as
; often as the point and the exponent ask. Each step rounds, and so the order
; of the steps settles the last bit.

f_minus    = FTERMS             ; $FF if the number is negative
f_scale    = FTEMP2 + 1         ; the power of ten still to apply
f_per_digit = FTEMP2 + 2        ; what a digit adds to that: 0, or -1 after the point

        section basic

; FAC = the number at TXTPTR, or 0 if there is none.
; In: A and the flags from CHRGOT.
; Out: TXTPTR is on the first character not used. Clobbers A, X, Y, ARG, FTEMP2 and FTERMS.
        entry FIN
f_parse:
        ldx #0
        stx FAC
        stx FACSIGN
        stx f_scale
        stx f_per_digit
        bcc @unsigned
        jsr f_read_sign
@unsigned:
        stx f_minus
        ldx #$FF                ; what a text with no digits leaves
        ldy #0
@look:  bcc @digit
        cmp #'E'
        beq @exponent
        cmp #'.'
        bne f_apply_scale
        lda f_per_digit
        bmi f_apply_scale
        dec f_per_digit
@advance:
        jsr CHRGET
        jmp @look
@digit: pha
        jsr f_times_ten
        pla
        and #$0F
        jsr f_add_byte
        lda f_per_digit
        beq @advance
        dec f_scale
        jmp @advance
@exponent:
        jsr f_far_exponent
f_apply_scale:
        lda f_scale
        sec
        clv
f_scale_by_a:
        beq @sign
        bpl @up
@down:  jsr f_tenth
        inc f_scale
        bne @down
        beq @sign
@up:    jsr f_times_ten
        dec f_scale
        bne @up
@sign:  lda f_minus
        bpl @done
        jmp f_change_sign
@done:  rts

; The end of FIN, for a program that has read the digits itself. It gives the power of ten
; after E in f_per_digit, the digits after the point in f_scale, and f_minus.
        entry FINSCALE
        lda f_per_digit
        sec
        sbc f_scale
        sta f_scale
        jmp f_scale_by_a

        section basic_both

f_far_exponent:
        far_jmp f_read_exponent

; Pass over a sign, which may have been tokenised.
; In: A = the character at TXTPTR.
; Out: X = $FF if it was a minus, else 0; A and the flags as from CHRGOT.
f_read_sign:
        ldx #$FF
        cmp #'-'
        beq @pass
        cmp #T_MINUS
        beq @pass
        inx
        cmp #'+'
        beq @pass
        cmp #T_PLUS
        beq @pass
        jmp CHRGOT
@pass:  jmp CHRGET

        section basic_far

; Add the exponent after the E at TXTPTR to f_scale. One of three digits
; overflows, or if negative counts as -100. Keeps X and Y.
f_read_exponent:
        stx FPRODUCT
        sty FPRODUCT + 1
        jsr CHRGET
        jsr f_read_sign
        ldy #0
        bcs @end
@digit: and #$0F
        cpy #10
        bcc @tens
        txa
        bmi @tiny
        jmp f_overflow
@tiny:  lda #100
        bne @next
@ten:   adc #10
@tens:  dey
        bpl @ten
@next:  tay
        jsr CHRGET
        bcc @digit
@end:   tya
        inx
        clc
        bne @add
        eor #$FF
        sec
@add:   adc f_scale
        sta f_scale
        ldx FPRODUCT
        ldy FPRODUCT + 1
        far_rts
