; Turning a typed line into tokens.
;
; Outside quotes, REM and DATA, spaces are dropped and letters become capitals.
; At each character the first keyword that fits wins, even with spaces inside it.

SOURCE_AT   = OFFSET    ; where the keyword being tried would start in IN
OUTPUT_AT   = COUNT
KEYWORD     = DSCPTR    ; the address of a keyword in counted_keywords
KEYWORD_END = ENDCHR    ; the offset after its last letter
TOKEN       = OPERATOR  ; its token

        section basic_far

; tokenise, for the first bank; or RUN, if the program is locked.
tokenise_and_return:
        bit LOCK
        bmi @locked
        jsr tokenise
        far_rts
@locked:
        jmp1 run_program

; TOKENISEX counts its places from 1 and 4 bytes earlier.
        far_entry TOKENISEX, tokenise_after_x
tokenise_after_x:
        inx
        .repeat LINE_TEXT
        dey
        .endrepeat
        jmp tokenise_from_x

; Tokenise IN from TXTPTR on, into the start of IN, followed by the end of a program.
; Out: Y = the size of the line in a program; TXTPTR = IN - 1. Clobbers COUNT.
tokenise:
        ldx TXTPTR
        ldy #0
        sty VERBATIM
tokenise_from_x:
@next:  lda IN,x
        beq @end
        cmp #ASCII_QUOTE
        beq @quoted
        cmp #':'
        bne @within_statement
        lsr VERBATIM
@within_statement:
        bit VERBATIM
        bmi @keep
        cmp #' '
        beq @drop
        sty OUTPUT_AT
        jsr read_symbol
        ldy OUTPUT_AT
        cmp #T_REM
        beq @remark
        cmp #T_DATA
        bne @keep
        sta VERBATIM
@keep:  sta IN,y
        iny
@drop:  inx
        bne @next

@remark:
        sta IN,y
        iny
        inx
        lda IN,x
        bne @remark
        beq @end

@quoted:
        sta IN,y
        iny
        inx
        lda IN,x
        beq @end
        cmp #ASCII_QUOTE
        bne @quoted
        beq @keep

@end:   sta IN,y
        sta IN + 2,y
        tya
        clc
        adc #LINE_TEXT + 1
        tay
        lda #>(IN - 1)
        sta TXTPTR + 1
        inx
        sec
        lda #<(IN - 1)
        sta TXTPTR
        rts

; Read a keyword, or else one character, from IN,X.
; Out: A = the token or the character; X = the index of the last character used.
read_symbol:
        jsr capital
        cmp #'?'
        beq @print
        cmp #'0'
        bcc @search
        cmp #'<'
        bcs @search
        rts
@print: lda #T_PRINT
        rts

@search:
        stx SOURCE_AT
        sta CHARAC
        jsr first_keyword
@keyword:
        ldy #1
        lda (KEYWORD),y
        cmp CHARAC
        bne @next
        jsr match_rest
        bcs @found
        ldx SOURCE_AT
@next:  jsr next_keyword
        bne @keyword
        lda CHARAC
        rts
@found: lda TOKEN
        rts

; KEYWORD and TOKEN = those of END. Clobbers A.
first_keyword:
        lda #<counted_keywords
        sta KEYWORD
        lda #>counted_keywords
        sta KEYWORD + 1
        lda #T_END
        sta TOKEN
        rts

; Step KEYWORD and TOKEN. Out: Z if there are no more; Y = 0. Clobbers A.
next_keyword:
        inc TOKEN
        ldy #0
        lda (KEYWORD),y
        clc
        adc KEYWORD
        sta KEYWORD
        bcc @stepped
        inc KEYWORD + 1
@stepped:
        lda (KEYWORD),y
        rts

; Match the rest of KEYWORD, whose first letter is at IN,X.
; Out: carry set if it fits, with X on its last letter. Clobbers A and Y.
match_rest:
        ldy #0
        lda (KEYWORD),y
        sta KEYWORD_END
        iny
@letter:
        iny
        cpy KEYWORD_END
        beq @whole
@space: inx
        jsr capital
        cmp #' '
        beq @space
        cmp (KEYWORD),y
        beq @letter
@differs:
        clc
        rts
@whole: lda TOKEN
        cmp #T_AT
        bne @fits
        lda IN + 1,x            ; "ATN", and the "A TO" of a FOR, are not AT
        and #<~SMALL_LETTER
        cmp #'N'
        beq @differs
        cmp #'O'
        beq @differs
@fits:  sec
        rts

; Out: A = the character at IN,X, as a capital. Keeps X and Y.
capital:
        lda IN,x
        cmp #'a'
        bcc @done
        cmp #'z' + 1
        bcs @done
        and #<~SMALL_LETTER
@done:  rts
