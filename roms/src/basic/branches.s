; GOTO, GOSUB, RETURN, POP, ON, IF, and passing over REM and DATA.

GOSUB_WORDS = 3

        section basic

; Look for line LINNUM, from the start or from the line at X (high), A (low).
; Out: LOWTR = that line, with carry set, or else the next, with carry clear.
        entry FNDLIN
find_line:
        ldx TXTTAB + 1
        lda TXTTAB
        entry FNDLINX
find_line_from:
        stx LOWTR + 1
        sta LOWTR
        ldy #LINE_LINK + 1
        lda (LOWTR),y
        beq @missing
        tax
        ldy #LINE_NUMBER + 1
        lda LINNUM + 1
        cmp (LOWTR),y
        bne @differs
        dey
        lda LINNUM
        cmp (LOWTR),y
        beq @done
@differs:
        bcc @done
        ldy #LINE_LINK
        lda (LOWTR),y
        bcs find_line_from
@missing:
        clc
@done:  rts

; GOTO line. Out: TXTPTR = the byte before that line.
        entry GOTO
goto_statement:
        jsr read_line_number
        entry GOTOLINE
        lda CURLIN
        cmp LINNUM
        lda CURLIN + 1
        sbc LINNUM + 1
        bcs go_from_start
        jsr measure_line        ; a later line is sought from the next one on
        tya
        ldx TXTPTR + 1
        sec
        adc TXTPTR
        bcc @from_here
        inx
@from_here:
        jsr find_line_from
        bcs go_to_found
        entry GOTOFIND
go_from_start:
        ldx TXTTAB + 1
        lda TXTTAB
        entry GOTOFROM
        jsr find_line_from
        bcs go_to_found
        jmp no_such_line
        entry GOTOLOWTR
go_to_found:
        lda LOWTR
        adc #<-2            ; the carry is set
        sta TXTPTR
        lda LOWTR + 1
        adc #>-1
        sta TXTPTR + 1
        rts

; GOSUB line
        entry DO_GOSUB
gosub_statement:
        tsx
        cpx #STACK_FLOOR + 2 * GOSUB_WORDS + 3
        bcc @too_deep
        ldx #1
@text:  lda TXTPTR,x
        pha
        dex
        bpl @text
        lda CURLIN + 1
        pha
        lda CURLIN
        pha
        lda #T_GOSUB
        pha
        jmp run_line
@too_deep:
        jmp MEMERR

; RETURN and POP share an address. Y is twice the statement's number, as `obey` leaves it.
        entry DO_RETURN
        bne stray_character
        cpy #2 * (T_POP - T_END)
        bne return

; POP
pop_statement:
        bne stray_character
        jsr find_gosub
        txa
        adc #GOSUB_SIZE - 1     ; the carry is set
        tax
        txs
stray_character:
        rts

; RETURN
return_statement:
        bne stray_character
return: jsr find_gosub
        lda STACK + GOSUB_LINE,x
        sta CURLIN
        lda STACK + GOSUB_LINE + 1,x
        sta CURLIN + 1
        lda STACK + GOSUB_TEXT,x
        sta TXTPTR
        lda STACK + GOSUB_TEXT + 1,x
        sta TXTPTR + 1
        txa
        adc #GOSUB_SIZE - 1
        tax
        txs

; Move TXTPTR to the end of the statement, or on by Y.
        entry DATA
data_statement:
        jsr measure_statement
        entry ADDON
advance:
        clc
        tya
        adc TXTPTR
        sta TXTPTR
        bcc @done
        inc TXTPTR + 1
@done:  rts

; Find the latest GOSUB's frame, beneath any loops. Called by a statement itself.
; Out: X = the stack pointer that has it on top; carry set.
find_gosub:
        tsx
        txa
        clc
        adc #4                  ; two return addresses
@frame: tax
        ldy STACK + FOR_TOKEN,x
        cpy #T_FOR
        bne @other
        adc #FOR_SIZE - 1
        bcc @frame
@other: cpy #T_GOSUB
        bne @none
        rts
@none:  txs
        jmp no_gosub

; ON number GOTO line,line...   ON number GOSUB line,line...
        entry DO_ON
on_statement:
        jsr evaluate_byte
        entry ON_FAC
        sta OPERATOR
        cmp #T_GOTO
        beq @choice
        cmp #T_GOSUB
        beq @choice
        jmp syntax_error
@choice:
        dec FACINT + 1
        beq @chosen
        jsr CHRGET
        jsr read_line_number_keeping_y
        cmp #','
        beq @choice
        lda OPERATOR
        rts
@chosen:
        lda OPERATOR
        jmp obey

; IF condition THEN statement   IF condition THEN line   IF condition GOTO line
        entry DO_IF
if_statement:
        jsr evaluate
        ldy #0
        lda (TXTPTR),y
        cmp #T_THEN
        beq @then
        cmp #T_GOTO
        beq @goto
        jmp syntax_error
@goto:  ldx FAC
        beq rem_statement
        jmp obey
@then:  ldx FAC
        beq if_false
        jsr CHRGET
after_then:
        bcc @line
        jmp obey
@line:  jmp goto_statement
        entry DO_THEN
        jsr CHRGOT
        jmp after_then
if_false:
        jsr CHRGET

; REM: move TXTPTR to the end of the line.
        entry DO_REM
rem_statement:
        jsr measure_line
        jmp advance

; Out: Y = the distance from TXTPTR to the end of the line; A and X = 0.
measure_line:
        ldy #$FF
@next:  iny
        lda (TXTPTR),y
        bne @next
        tax
        rts

; Out: Y = the distance from TXTPTR to the end of the statement; X = ":", or 0 in open quotes.
measure_statement:
        ldx #':'
        ldy #$FF
@next:  iny
        lda (TXTPTR),y
        beq @done
        cmp #':'
        beq @done
        cmp #ASCII_QUOTE
        bne @next
@quoted:
        iny
        lda (TXTPTR),y
        beq @open
        cmp #ASCII_QUOTE
        bne @quoted
        beq @next
@open:  tax
@done:  rts
