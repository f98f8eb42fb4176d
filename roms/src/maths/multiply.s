; Multiplication. All clobber A, X, Y, ARG and FPRODUCT.

        section basic_both

; FAC = (Y,A) * FAC, or from FMULTT, ARG * FAC.
;
; Each of FAC's 40 bits, lowest first, may add ARG to a product that is then
; halved. The product's top byte stays in A. Its bottom byte is FACEXT, which
; hands out eight bits of the multiplier as it takes in eight of the product.
        entry FMULT
f_multiply:
        jsr f_load_arg
        entry FMULTT
f_multiply_arg:
        lda FAC
        beq @done
        lda ARG
        beq @by_zero
        jsr f_add_exponents
        beq @done
        lda FACEXT
        sta FAC + 5             ; SIGNSDIFFER has the sign, so the bytes can be in a row
        ldx #6
@empty: dex                     ; zeros below the lowest 1 would only halve zero
        lda FAC,x
        beq @empty
        stx FSCRATCH
        ldx #9
@zero:  dex
        lsr a
        bcc @zero
        sta FACEXT
        lda #0
        .repeat 3, n
        sta FPRODUCT + n
        .endrepeat
@bit:   bcc @halve
        tay
        clc
        .repeat 3, n
        lda ARG + 4 - n
        adc FPRODUCT + 2 - n
        sta FPRODUCT + 2 - n
        .endrepeat
        tya
        adc ARG + 1
@halve: ror a
        .repeat 3, n
        ror FPRODUCT + n
        .endrepeat
        ror FACEXT
        dex
        bne @bit
        dec FSCRATCH
        beq @whole
        ldx FSCRATCH
        ldy FAC,x
        sty FACEXT
        lsr FACEXT
        ldx #8
        bne @bit
@whole: jmp f_take_product
@by_zero:
        jmp f_zero
@done:  rts

; Finish FMULTT: FAC = A, FPRODUCT and FACEXT.
f_take_product:
        sta FAC + 1
        .repeat 3, n
        lda FPRODUCT + 2 - n
        sta FAC + 4 - n
        .endrepeat
        jmp f_take_sign

; Give FAC the exponent of a product, and SIGNSDIFFER its sign.
; In: A = the exponent to add to FAC's.
; Out: A and Z = the sum; carry clear if that is too small, and FAC is zero.
f_add_exponents:
        clc
        adc FAC
        bcs @large
        bmi @fits
        jmp f_zero
@large: bpl @fits
        jmp f_overflow
@fits:  eor #f_BIAS
        sta FAC
        lda ARGSIGN
        eor FACSIGN
        sta SIGNSDIFFER
        sec
        lda FAC
        rts

; FAC = FAC * 10, as twice 4 * FAC + FAC.
        entry MUL10
f_times_ten:
        jsr f_to_arg
        beq @done
        cmp #256 - 3
        bcs @overflow
        adc #2
        sta ARG
        jsr f_add_arg
        inc FAC
        beq @overflow
@done:  rts
@overflow:
        jmp f_overflow
