; Moving numbers between memory, FAC and ARG.

; Unpack the sign and mantissa that FPOINTER points to. Clobbers A and Y.
.macro f_unpack register
        ldy #1
        lda (FPOINTER),y
        sta register + 5
        ora #$80
        sta register + 1
        .repeat 3, n
        iny
        lda (FPOINTER),y
        sta register + 2 + n
        .endrepeat
.endmacro

        section basic_both

; ARG = (Y,A).
; Out: A and Z give FAC's exponent; SIGNSDIFFER; Y = 0. Keeps X.
        entry CONUPK
f_load_arg:
        sty FPOINTER + 1
        sta FPOINTER
        f_unpack ARG
        ldy #0
        lda (FPOINTER),y
        sta ARG
f_compare_signs:
        lda ARGSIGN
        entry SIGNS
        eor FACSIGN
        sta SIGNSDIFFER
        lda FAC
        rts

; FAC = (Y,A).
; Out: A and Z give its exponent; Y = 0. Keeps X.
        entry MOVFM
f_load:
        sty FPOINTER + 1
        sta FPOINTER
        entry MOVFMI
        f_unpack FAC
        ldy #0
        sty FACEXT
        lda (FPOINTER),y
        sta FAC
        rts

; Store FAC, rounded: in FTEMP2, in FTEMP1, at X in the zero page, where FORPNT
; points, or at Y (high), X (low).
; Out: A = its exponent; Y = 0. Clobbers X.
f_store_temp2:
        ldx #FTEMP2
        bne f_store_at_x
f_store_temp1:
        ldx #FTEMP1
        entry MOVML
f_store_at_x:
        ldy #0
        beq f_store
        entry MOVFORPNT
f_store_variable:
        ldy FORPNT + 1
        ldx FORPNT
        entry MOVMF
f_store:
        sty FPOINTER + 1
        stx FPOINTER
        jsr f_round
f_store_as_it_is:
        ldy #1
        lda #$7F
        ora FACSIGN
        and FAC + 1
        sta (FPOINTER),y
        .repeat 3, n
        iny
        lda FAC + 2 + n
        sta (FPOINTER),y
        .endrepeat
        ldy #0
        lda FAC
        sta (FPOINTER),y
        rts

; FAC = ARG. Clobbers A and X.
        entry MOVFA
f_from_arg:
        jsr f_take_mantissa
        lda ARGSIGN
        sta FACSIGN
        lda ARG
        sta FAC
        ldx #0
        stx FACEXT
        rts

; FAC's mantissa = ARG's. Clobbers A.
f_take_mantissa:
        .repeat 4, n
        lda ARG + 1 + n
        sta FAC + 1 + n
        .endrepeat
        rts

; ARG = FAC, rounded.
; Out: A and Z give the exponent. Clobbers X.
f_to_arg:
        jsr f_round
f_to_arg_as_it_is:
        ldx #5
@byte:  lda FAC,x
        sta ARG,x
        dex
        bpl @byte
        tax
        rts

        at CONUPKI
        ldy #4

; ARG = the number whose last byte is at (FPOINTER),Y. Out: as CONUPK, but Y is 4 less.
        far_entry CONUPKY, f_load_arg_below_y
f_load_arg_below_y:
        txa
        pha
        ldx #5
        iny
@byte:  dey
        lda (FPOINTER),y
        sta ARG - 1,x
        dex
        bne @byte
        pla
        tax
        lda ARG + 1
        sta ARGSIGN
        ora #$80
        sta ARG + 1
        jmp f_compare_signs

        section basic

; MOVMF and MOVAF, but FACEXT is dropped and does not round.
        entry MOVMFY
        lda #0
        sta FACEXT
        jmp f_store_as_it_is
        entry MOVEF
        jsr f_to_arg_as_it_is
        jmp f_end_copy
        entry MOVAF
        jsr f_to_arg
f_end_copy:
        ldx #0
        stx FACEXT
        rts

        at MOV2F
        ldx #FTEMP2
        .byte BIT_ABS_OPCODE
        at MOV1F
        ldx #FTEMP1
