; Small parsers and checks that many statements share.

LINE_LIMIT = 64000

        section basic

; SYNTAX ERROR unless ")", "(", "," or A is at TXTPTR; then CHRGET. Y = 0. Keep X.
        entry CHKOPN
expect_open:
        clv
        lda #'('
        bne expect
expect_comma:
        lda #','
        bne expect

; FAC = an expression in brackets.
        entry PARCHK
evaluate_bracketed:
        jsr expect_open
        entry PARREST
        jsr evaluate
        entry CHKCLS
expect_close:
        clv
        lda #')'
        entry SYNCHR
expect: ldy #0
        eor (TXTPTR),y
        bne @wrong
        jmp CHRGET
@wrong: jmp syntax_error

; FAC = a numeric expression.
        entry FRMNUM
evaluate_number:
        jsr evaluate

; TYPE MISMATCH unless FAC is a number, a string, or a string just if carry is set.
; Keep A, X and Y.
need_number:
        bit VALTYP
        bmi wrong_type
        rts
        entry CHKVAL
need_type:
        bcc need_number
need_string:
        bit VALTYP
        bpl wrong_type
        rts

wrong_type:
        jmp type_mismatch

; LINNUM = the digits at TXTPTR, or 0 if there are none.
; In: CHRGOT's A and carry. Ends with CHRGOT.
read_line_number:
        bcc @digits
        ldx #0
        stx LINNUM + 1
        beq @low
@digits:
        jsr scan_digits
        bcc @too_large
        jsr advance
        lda DEST + 1
        sta LINNUM + 1
        ldx DEST
@low:   stx LINNUM
        jmp CHRGOT
@too_large:
        jmp syntax_error

; DEST = the digits from TXTPTR on, of which A is the first. Spaces are passed over.
; Out: carry clear if they reach LINE_LIMIT; or else A = what follows, and Y = its distance.
scan_digits:
        and #$0F
        sta DEST
        ldy #0
        sty DEST + 1
@next:  iny
        lda (TXTPTR),y
        eor #'0'
        cmp #10
        bcc @digit
        eor #'0'
        cmp #' '
        beq @next
        sec
        rts
@digit: sta INDEX
        lda #>(LINE_LIMIT / 10) - 1
        cmp DEST + 1
        bcc @done
        ldx DEST + 1            ; (4n + n) * 2 + the digit
        lda DEST
        asl a
        rol DEST + 1
        asl a
        rol DEST + 1
        adc DEST
        sta DEST
        txa
        adc DEST + 1
        asl DEST
        rol a
        sta DEST + 1
        lda DEST
        adc INDEX
        sta DEST
        bcc @next
        inc DEST + 1
        bcs @next
@done:  rts

; Out: carry set if A is a capital letter. Keeps A, X and Y.
        entry ISLETC
        cmp #'A'
        bcc @done
        pha                     ; V is that of this subtraction
        sbc #'Z' + 1
        pla
        eor #$FF
        cmp #<~'Z'
        eor #$FF
@done:  rts
