; The commands that go through memory from A1 to A2: examine, move, verify and search.

BYTES_IN_A_LINE = 8

        section monitor

; Out: carry set if A1 had reached A2. Clobber A.
        anchor NXTA4
        inc A4L
        jne NXTA1
        inc A4H
        anchor NXTA1
        lda A1L
        cmp A2L
        lda A1H
        sbc A2H
        inc A1L
        jne RTS4B
        inc A1H
        anchor RTS4B
        rts

        anchor RTS4A
        rts

; In: Y = 0. Out: A1 is past the last byte. Clobber A, X.
        anchor XAM8
        lda A1H
        sta A2H
        lda A1L
        ora #BYTES_IN_A_LINE - 1
        sta A2L
        anchor MOD8CHK
        lda A1L
        and #BYTES_IN_A_LINE - 1
        jne DATAOUT
        anchor XAM
        jsr PRA1
        jmp DATAOUT

        entry DATAOUT
        jsr mon_show_a1
        jsr NXTA1
        jcc MOD8CHK
        rts

        anchor RTS4C
        rts

; Print a space and the byte at A1. Clobbers A.
mon_show_a1:
        lda #K_SPACE
        jsr COUT
        lda (A1L),y
        jmp PRBYTE

; Out: A1 and A4 are past their ranges. Clobbers A.
        anchor MOVE
        lda (A1L),y
        sta (A4L),y
        jsr NXTA4
        jcc MOVE
        rts

; Prints each difference. Clobbers A, X.
        entry VERIFY
mon_verify:
        lda (A4L),y
        cmp (A1L),y
        beq @next
        tax
        jsr_internal TO_DIFFERENCE
@next:  jsr NXTA4
        bcc mon_verify
        rts

        section monitor_far

; Print A1, the byte there, and X in brackets. Out: X = A1L; Y = 0. Clobbers A.
mon_difference:
        txa
        pha
        jsr_near PRA1
        jsr far_peek
        jsr dis_hex
        jsr dis_space
        lda #K_HIGH + '('
        jsr far_cout
        pla
        jsr dis_hex
        ldx A1L
        lda #K_HIGH + ')'
        jmp far_cout

; value<start.endS prints each address that holds the value: a byte, or two if it is over $FF.
        cold_entry SEARCH_COMMAND
mon_search:
        jsr far_peek
        cmp A4L
        bne @next
        lda A4H
        beq @found
        jsr mon_step_a1
        jsr far_peek
        ldx A1L
        bne @back
        dec A1H
@back:  dec A1L
        cmp A4H
        bne @next
@found: jsr_near PRA1
@next:  lda A1L
        cmp A2L
        lda A1H
        sbc A2H
        jsr mon_step_a1
        bcc mon_search
        rts

mon_step_a1:
        inc A1L
        bne @done
        inc A1H
@done:  rts
