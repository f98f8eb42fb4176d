; Where text goes and comes from, and whether it is inverse.

OUTPUT_HOOK = REGZ + 3

        section monitor_high

; Out: Y = INVFLG.
        anchor SETINV
        ldy #INVERSE_MASK
        jne SETIFLG
        always
        anchor SETNORM
        ldy #NORMAL_MASK
        anchor SETIFLG
        sty INVFLG
        rts

; In, for INPORT and OUTPORT: A = slot, or 0 for the keyboard or screen.
; Out: X = the hook; A (high) and Y (low) = where it leads; slot_flags for the slot. Clobber A2L.
        anchor SETKBD
        lda #0
        anchor INPORT
        sta A2L
        anchor INPORT2
        ldy #<KEYIN
        ldx #KSWL
        jne IOPRT
        always

        anchor SETVID
        lda #0
        anchor OUTPORT
        sta A2L
        anchor OUTPORT2
        lda #RTS_OPCODE         ; its second byte is KBDTYPO
        jne OUTPUT_HOOK
        always

        anchor IOPRT
        lda A2L
        and #$0F
        beq @own
        ldy #0
        ora #>KBD
        slot_flags
        jmp @store
@own:
.if ENHANCED
        bit VMODE
        bpl @firmware
.endif
        slot_flags
        php
        .assert >KEYIN = >COUT1, error
        lda #>COUT1
        plp
@store: sty 0,x
        sta 1,x
        rts
.if ENHANCED
@firmware:
        sty 0,x
        jmp_internal TO_OWN_HOOK
.endif

; The rest of OUTPORT2, which has room for a branch but not for a JMP.
        entry OUTPUT_HOOK
        ldy #<COUT1
        ldx #CSWL
        jmp IOPRT
