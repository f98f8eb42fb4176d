; Division. All clobber A, X, Y, ARG and FPRODUCT.
;
; A quotient has 34 bits, so that one is left to round by once it is normalised.
; They are found highest first, and take the dividend's place in ARG+1 to ARG+5.

        section basic_both

; FAC = ABS(FAC) / 10.
        entry DIV10
f_tenth:
        jsr f_to_arg
        jsr_with f_load, CON_TEN
        lda FACSIGN
        sta ARGSIGN
        bpl f_divide_arg

; The ways out of FDIVT, within reach of its branches.
        entry DIVERR
f_by_zero:
        ldx #ERR_DIVISION_BY_ZERO
        jmp ERROR
f_huge_quotient:
        jmp f_overflow
f_one_byte_divisor:
        jmp f_divide_short
f_zero_quotient:
        jmp f_zero

; FAC = (Y,A) / FAC, or from FDIVT, ARG / FAC.
; The remainder is A, then three bytes of FPRODUCT.
        entry FDIV
f_divide:
        jsr f_load_arg
        entry FDIVT
f_divide_arg:
        jsr f_round
        lda #0
        sec
        sbc FAC
        beq f_by_zero
        sta FAC
        lda ARG
        beq f_zero_quotient
        jsr f_add_exponents
        bcc f_zero_quotient
        inc FAC
        beq f_huge_quotient
        lda FAC + 2
        ora FAC + 3
        ora FAC + 4
        beq f_one_byte_divisor
        .repeat 3, n
        lda ARG + 2 + n
        sta FPRODUCT + n
        .endrepeat
        lda ARG + 1
        ldx #%00000001          ; a byte is full when this marker falls out
        .repeat 4, n
        stx ARG + 1 + n
        .endrepeat
        ldx #%01000000
        stx ARG + 5
        ldx #256 - 5
        bne @compare
@double:
        asl FPRODUCT + 2
        rol FPRODUCT + 1
        rol FPRODUCT
        rol a
        bcs @subtract
@compare:
        cmp FAC + 1
        bcc @bit
        bne @subtract
        lda FPRODUCT + 2
        cmp FAC + 4
        lda FPRODUCT + 1
        sbc FAC + 3
        lda FPRODUCT
        sbc FAC + 2
        lda FAC + 1
        bcc @bit
@subtract:
        tay
        .repeat 3, n
        lda FPRODUCT + 2 - n
        sbc FAC + 4 - n
        sta FPRODUCT + 2 - n
        .endrepeat
        tya
        sbc FAC + 1
        sec
@bit:   rol ARG + 6,x
        bcc @double
        inx
        bne @double

; FAC = the quotient, with the sign in SIGNSDIFFER.
f_take_quotient:
        jsr f_take_mantissa
        lda ARG + 5
        lsr a
        ror a
        ror a
        sta FACEXT
f_take_sign:
        lda SIGNSDIFFER
        sta FACSIGN
        jmp f_normalise

; Finish FDIVT for a divisor with one byte of mantissa, such as 2, 10 or 100.
; The remainder fits in A, and the dividend makes way for the quotient bit by bit.
; In: A = 0.
f_divide_short:
        ldy ARG + 1
        .repeat 3, n
        ldx ARG + 2 + n
        stx ARG + 1 + n
        .endrepeat
        sta ARG + 4
        sta ARG + 5
        tya
        ldx #256 - 4
        clc
@byte:  ldy #8
@bit:   bcs @subtract
        cmp FAC + 1
        bcc @double
@subtract:
        sbc FAC + 1
        sec
@double:
        rol ARG + 5,x
        rol a
        dey
        bne @bit
        inx
        bmi @byte
        bne @done
        ldy #2
        bne @bit
@done:  jmp f_take_quotient

        at FDIVM
        stx SIGNSDIFFER

        section basic

; FAC = ARG / (Y,A), with the sign in SIGNSDIFFER.
        entry FDIVMS
        jsr f_load
        lda SIGNSDIFFER
        eor FACSIGN
        sta ARGSIGN
        jmp FDIVT
