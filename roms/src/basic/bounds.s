; HIMEM: and LOMEM:, which bound the variables and strings.

        section basic

; HIMEM: address
        entry DO_HIMEM
himem_statement:
        jsr evaluate_number
        entry HIMEM_FAC
        jsr to_address
        jmp HIMEM_AT

        at HIMEM_AT
        lda LINNUM
        far_entry HIMEM_A, try_himem
        far_entry SETHIMEM, set_himem

; MEMSIZ and FRETOP = LINNUM, whose low byte is A, unless that lies below STREND.
try_himem:
        cmp STREND
        lda LINNUM + 1
        sbc STREND + 1
        bcc bound_refused
set_himem:
        lda LINNUM
        sta FRETOP
        sta MEMSIZ
        lda LINNUM + 1
        sta FRETOP + 1
        sta MEMSIZ + 1
        rts

bound_refused:
        jmp1 MEMERR

; VARTAB = LINNUM, and CLEAR. It can only rise.
try_lomem:
        ldy LINNUM
        ldx LINNUM + 1
        txa
        cpy MEMSIZ
        sbc MEMSIZ + 1
        bcs bound_refused
        txa
        cpy VARTAB
        sbc VARTAB + 1
        bcc bound_refused
        sty VARTAB
        stx VARTAB + 1
        jmp1 clear_variables

        section basic

; LOMEM: address
        entry DO_LOMEM
lomem_statement:
        jsr evaluate_number
        entry LOMEM_FAC
        jsr to_address
        jmp LOMEM_AT

        section basic_both
        entry LOMEM_AT
        far_jmp try_lomem
