; Writing a number as text: nine digits at most, with no spare zeros, and with
; an exponent unless it is from .01 to 999999999.

f_length   = FSERIES            ; the next character's place, from FBUFFER - 1
f_point    = FTEMP2 + 1         ; how many digits come before the point
f_exponent = FTEMP2 + 2         ; the power of ten to write after E, or 0 for none

f_DIGITS = 9

        section basic

; Print " IN " and the number of the running line.
        entry INPRT
f_print_in_line:
        jsr_with print_text, TXT_IN
        entry CURPRT
        ldx CURLIN
        lda CURLIN + 1

; Print A (high), X (low), unsigned. Clobbers A, X, Y, FAC and ARG.
        entry LINPRT
f_print_word:
        stx FAC + 2
        sta FAC + 1
        sec
        ldx #f_BIAS + 16
        jsr f_float_unsigned

; Print FAC. Clobbers the same.
        entry PRNTFAC
        jsr FOUT
        entry PRNTTEXT
        jmp print_text

        at FOUT
        ldy #1
        far_entry FOUTY, f_format

; Write FAC at FBUFFER - 1 + Y, with a zero after it.
; Out: (Y,A) = FBUFFER. Clobbers X, FAC, ARG, FTEMP2 and FSERIES.
f_format:
        sty f_length
        ldx #0
        stx f_exponent
        lda FAC
        bne @signed
        lda #'0'
        jsr f_emit
        clv
        bne @end
@signed:
        asl FACSIGN
        stx FACSIGN
        bcc @size
        lda #'-'
        jsr f_emit
@size:  jsr f_is_word
        bne @scale
        jsr f_fix
        ldx #f_DIGITS - 5 - 1   ; find the first of five digits that is no leading zero
@leading:
        inx
        cpx #f_DIGITS - 1
        beq @count
        lda FAC + 4
        cmp f_tens,x
        lda FAC + 3
        sbc f_tens + f_DIGITS,x
        bcc @leading
@count: txa
        eor #$FF
        adc #f_DIGITS           ; the carry is set
        sta f_point
        bne @digit

@scale: jsr f_nine_digits
        ldx #0
        ldy f_point
        beq @digit
        cpy #f_DIGITS + 1
        bcc @digit
        iny
        bne @scientific
        lda #'.'                ; from .01 to just under .1
        jsr f_emit
        lda #'0'
        jsr f_emit
        bne @digit
@scientific:
        dey
        dey
        sty f_exponent
        lda #1
        sta f_point

@digit: lda f_point
        bne @take
        lda #'.'
        jsr f_emit
@take:  jsr f_take_digit
        jsr f_emit
        inx
        dec f_point
        beq @fraction
        bpl @digit
@fraction:
        lda FAC + 1
        ora FAC + 2
        ora FAC + 3
        ora FAC + 4
        bne @digit

        ldx f_exponent
        beq @end
        jsr f_emit_exponent
@end:   lda #0
        jsr f_emit
        ldy #>FBUFFER           ; and A = 0 is its low byte
        rts

; Add A to the text.
; Out: Z clear. Clobbers Y.
f_emit:
        ldy f_length
        sta FBUFFER - 1,y
        inc f_length
        rts

; Add E and the signed power X, as two digits, to the text. Clobbers A, X and Y.
f_emit_exponent:
        lda #'E'
        jsr f_emit
        lda #'+'
        cpx #$80
        bcc @sign
        txa
        eor #$FF
        tax
        inx
        lda #'-'
@sign:  jsr f_emit
        txa
        ldx #'0' - 1
        sec
@ten:   inx
        sbc #10
        bcs @ten
        adc #'0' + 10
        pha
        txa
        jsr f_emit
        pla
        jmp f_emit

; Out: Z set if FAC is a whole number under 65536, which needs no scaling.
; Clobbers A and X.
f_is_word:
        lda FAC + 3
        ora FAC + 4
        ora FACEXT
        bne @done
        lda FAC + 2
        sta FSCRATCH
        lda FAC + 1
        ldx FAC
        cpx #f_BIAS + 17
        bcs @test
@bit:   cpx #f_BIAS + 1
        bcc @test
        asl FSCRATCH
        rol a
        dex
        bne @bit
@test:  ora FSCRATCH
@done:  rts

; Scale FAC, which is above zero, by tens until it rounds to nine digits.
; Out: FAC+1 to FAC+4 = those digits as a whole number; f_point.
f_nine_digits:
        lda #f_DIGITS
        sta f_point
        lda FAC
        cmp #f_BIAS + 1
        bcs @large
        jsr_with f_multiply, f_billion
        lda #0
        sta f_point
@large: jsr_with f_compare, f_most
        cmp #1
        bne @small
        jsr f_tenth
        inc f_point
        jmp @large
@times_ten:
        jsr f_times_ten
        dec f_point
@small: jsr_with f_compare, f_least
        cmp #1
        bne @times_ten
        jsr f_add_half
        jmp f_fix

        table
f_billion:
        .byte $9E, $6E, $6B, $28, $00
f_most: .byte $9E, $6E, $6B, $27, $FD   ; 999999999.25, the last that rounds to nine digits
f_least:
        .byte $9B, $3E, $BC, $1F, $FD   ; 99999999.9, whose tenfold does

; Take a digit from the whole number in FAC+1 to FAC+4.
; In: X = its place, 0 for hundreds of millions.
; Out: A = the digit in ASCII. Clobbers Y.
f_take_digit:
        ldy #'0' - 1
        sec
@again: iny
        .repeat 4, n
        lda FAC + 4 - n
        sbc f_tens + f_DIGITS * n,x
        sta FAC + 4 - n
        .endrepeat
        bcs @again
        .repeat 4, n
        lda FAC + 4 - n
        adc f_tens + f_DIGITS * n,x
        sta FAC + 4 - n
        .endrepeat
        tya
        rts

; The value of each place: a row of lowest bytes, and so on up.
        table
f_tens:
        .repeat 4, n
f_place .set 100000000
        .repeat f_DIGITS
        .byte <(f_place >> (8 * n))
f_place .set f_place / 10
        .endrepeat
        .endrepeat
