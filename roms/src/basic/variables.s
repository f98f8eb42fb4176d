; Names, simple variables and assignment.

        section basic

; Read the name whose first character, A, is at TXTPTR. Only two characters count.
; Out: VARNAM, VALTYP and INTFLG; A = the character after the name. Keeps Y.
read_name:
        cmp #'A'
        bcc @no_name
        cmp #'Z' + 1
        bcs @no_name
        sta VARNAM
        ldx #0
        stx VALTYP
        stx INTFLG
@next:  jsr CHRGET
        bcc @more
        cmp #'Z' + 1
        bcs @real
        cmp #'A'
        bcs @more
        cmp #'$'
        beq @string
        cmp #'%'
        beq @integer
@real:  stx VARNAM + 1
        rts
@more:  cpx #0
        bne @next
        tax
        bne @next
@integer:
        ror INTFLG              ; the carry is set
        lda VARNAM
        ora #$80
        sta VARNAM
        bne @typed
@string:
        dec VALTYP
@typed: txa
        ora #$80
        sta VARNAM + 1
        jmp CHRGET
@no_name:
        jmp syntax_error

; Look for the simple variable VARNAM.
; Out: if it exists, carry clear, LOWTR = its name, and VARPNT and (Y,A) = its value.
find_simple:
        lda #0
        sta LOWTR
        ldx VARTAB + 1
        stx LOWTR + 1
        ldy VARTAB
@check_end:
        cpy ARYTAB
        beq @perhaps_end
@compare:
        lda (LOWTR),y
        cmp VARNAM
        beq @second_letter
@next:  tya
        clc
        adc #VARIABLE_SIZE
        tay
        bcc @check_end
        inx
        stx LOWTR + 1
        bcs @check_end
@perhaps_end:
        cpx ARYTAB + 1
        bne @compare
        rts
@second_letter:
        inc LOWTR
        lda (LOWTR),y
        dec LOWTR
        cmp VARNAM + 1
        bne @next
        sty LOWTR

; VARPNT and (Y,A) = the value of the variable at LOWTR. Out: N and Z by Y; carry clear. Keeps X.
point_to_value:
        lda #NAME_SIZE
        clc
        adc LOWTR
        sta VARPNT
        lda #0
        adc LOWTR + 1
        sta VARPNT + 1
        lda VARPNT
        ldy VARPNT + 1
        rts

; PTRGET: find_variable at TXTPTR, or find_whole_array if SUBFLG asks for that.
        entry PTRGET
        bit SUBFLG
        bvc find_variable_here
        jmp find_whole_array
find_variable_here:
        jsr CHRGOT

; Find the variable or element whose first letter, A, is at TXTPTR, making it if need be.
; Out: VARPNT and (Y,A) = its value; VARNAM, VALTYP and INTFLG.
find_variable:
        jsr read_name
        cmp #'('
        bne find_or_make_simple
        jmp find_element

; Find the simple variable VARNAM, making it if need be. Out: as find_simple.
        entry FINDVAR
find_or_make_simple:
        jsr find_simple
        bcs @make
        rts
@make:  jsr far_make_simple
        jmp point_to_value

        section basic_far

; Make the simple variable VARNAM, with all its bytes zero. Out: LOWTR = its name; X = 0.
make_simple:
        lda STREND
        sta HIGHTR
        clc
        adc #VARIABLE_SIZE
        sta HIGHDS
        lda STREND + 1
        sta HIGHTR + 1
        adc #0
        sta HIGHDS + 1
        lda ARYTAB + 1
        sta LOWTR + 1
        lda ARYTAB
        sta LOWTR
        jsr1 open_gap_to_highds
        ldx HIGHDS + 1
        inx
        stx ARYTAB + 1
        lda HIGHDS
        sta ARYTAB
        ldy #VARIABLE_SIZE - 1
        lda #0
        tax
@clear: sta (LOWTR),y
        dey
        bne @clear
        lda VARNAM
        sta (LOWTR),y
        lda VARNAM + 1
        iny
        sta (LOWTR),y
        far_rts

        section basic

; [LET] variable = expression
        entry DO_LET
        jsr CHRGOT
let_statement:
        jsr find_variable

; Read "= expression" and store it in the variable just found, at (Y,A). Out: FORPNT = (Y,A).
        entry LETFOUND
assign: sta FORPNT
        sty FORPNT + 1
        entry LETEQUAL
        lda #T_EQUAL
        jsr expect
        entry LETEXPR
        lda VALTYP
        ora INTFLG
        pha
        jsr evaluate
        pla

; Store FAC at FORPNT. In: A and Z = the variable's VALTYP or INTFLG.
store_value:
        bne @not_real
        bit VALTYP
        bmi @mismatch
        jmp f_store_variable
@not_real:
        lsr a
        jsr need_type
        bcc store_integer
        jmp store_string
@mismatch:
        jmp type_mismatch

; Store FAC, or FACINT, as an integer at FORPNT.
        entry LETINT
store_integer:
        jsr f_round
        jsr to_integer
        entry LETWORD
        lda FACINT
        ldy #0
        sta (FORPNT),y
        lda FACINT + 1
        iny
        sta (FORPNT),y
        lda FACINT + 1
        rts

        at LETPULL
        pla
        at LETVALUE
        bpl LETINT + 3
        entry LETINT + 3, MOVFORPNT
