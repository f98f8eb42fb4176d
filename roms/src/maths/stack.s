; Numbers on the stack, for programs that work out their own expressions.
; Such a number is six bytes, with the exponent on top and the sign beneath the mantissa.

        section basic

; Push FAC, rounded by RNDB; from PUSHFACA, with A for its sign.
; Out: A = the exponent; Y = the sign. Clobbers INDEX and FSCRATCH.
        entry PUSHFAC
        lda FACSIGN
        entry PUSHFACA
        tay
        pla
        sta INDEX
        pla
        sta INDEX + 1
        tya
        pha
        inc INDEX
        bne f_push_size
        inc INDEX + 1

; The same without the sign, and go on at INDEX. Keeps Y.
        entry PUSHSIZE
f_push_size:
        jsr RNDB
        stx FSCRATCH
        ldx #4
@byte:  lda FAC,x
        pha
        dex
        bpl @byte
        ldx FSCRATCH
        lda FAC
        jmp (INDEX)

; Pull ARG, and return to the address beneath it. Out: as CONUPK. Keeps X and Y.
        entry PULLARG
        stx FSCRATCH
        ldx #256 - 6
@byte:  pla
        sta ARG + 6,x
        inx
        bne @byte
        ldx FSCRATCH
        jmp f_compare_signs
