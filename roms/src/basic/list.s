; LIST.

LISTED      = LOWTR     ; the line being listed
LIST_OFFSET = FORPNT    ; the place reached in it
LIST_INDENT = 5
LIST_MARGIN = 7         ; a line is broken once it comes this near the screen's edge

        section basic_both
        entry LISTRANGE
        far_jmp list_range
        entry LISTFROM
        far_jmp list_from
        entry LISTTOKEN
        sty LIST_OFFSET
        far_jmp list_from_token

; Programs borrow this to read a text: A = the next byte after (FAC),Y.
        section basic
        entry LISTCHAR
        iny
        bne :+
        inc FAC + 1
:       lda (FAC),y
        rts

        section basic_far

; LIST [first][-[last]]; a comma may stand for the dash.
list_lines:
        jsr1 read_line_number
        jsr1 find_line
        jsr CHRGOT
        beq list_range
        cmp #T_MINUS
        beq @last
        cmp #','
        bne @syntax
@last:  jsr CHRGET
        bcc @number
        jsr1 read_line_number   ; 0; a stray character is an error only after the listing
        jmp list_range
@number:
        jsr1 read_line_number
        beq list_range
@syntax:
        jmp1 syntax_error

; The same from the line at LISTED up to line LINNUM, or to the end if that is 0.
list_range:
        pla                     ; it ends in the statement loop, so its return address goes
        pla
        lda LINNUM
        ora LINNUM + 1
        bne list_from
        dec LINNUM
        dec LINNUM + 1

; List from the line at LISTED up to line LINNUM.
list_from:
        ldy #LINE_LINK + 1
        lda (LISTED),y
        beq listed
        jsr1 stop_if_interrupted
        jsr list_return
        ldy #LINE_NUMBER
        lda LINNUM
        cmp (LISTED),y
        iny
        lda LINNUM + 1
        sbc (LISTED),y
        bcc listed
        jsr list_line
list_on:
        ldy #LINE_LINK
        lda (LISTED),y
        tax
        iny
        lda (LISTED),y
        stx LISTED
        sta LISTED + 1
        jmp list_from
listed: jsr list_return
        jmp1 run_on

; Print A, which may be a token, and list on from the byte LIST_OFFSET of the line.
list_from_token:
        jsr list_byte
        jmp list_on

; Print the line at LISTED.
list_line:
        jsr list_space
        ldy #LINE_NUMBER
        lda (LISTED),y
        tax
        iny
        sty LIST_OFFSET
        lda (LISTED),y
        jsr1 f_print_word
        jsr list_space
list_rest:
        jsr break_long_line
        inc LIST_OFFSET
        beq line_listed
        ldy LIST_OFFSET
        lda (LISTED),y
        beq line_listed
list_byte:
        bmi @token
        jsr list_char
        jmp list_rest
@token: jsr list_keyword
        jmp list_rest
line_listed:
        rts

; Go on, indented, in the next row if the cursor is near the right edge.
break_long_line:
        jsr1 columns_left
        cmp #LIST_MARGIN + 1
        bcs @done
        jsr list_return
        lda #LIST_INDENT
        jsr1 set_column
@done:  rts

; Print the keyword for token A, between spaces.
list_keyword:
        tax
        jsr first_keyword
@seek:  cpx TOKEN
        beq @reached
        jsr next_keyword
        bne @seek
        beq list_space          ; no keyword has this token
@reached:
        jsr list_space
        ldy #0
        lda (KEYWORD),y
        tax
        dex
@letter:
        iny
        lda (KEYWORD),y
        jsr list_char
        dex
        bne @letter

; Print a space, Return or A. Keep X and Y.
list_space:
        lda #' '
list_char:
        jsr1 print_char
        rts
list_return:
        lda #ASCII_RETURN
        bne list_char
