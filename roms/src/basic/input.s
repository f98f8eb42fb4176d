; INPUT, GET and READ.
;
; Each takes items from a text: a typed line, a key, or a DATA statement. INPTR
; is the place in that text. It is exchanged with TXTPTR while an item is read,
; so that CHRGET serves for both.

FROM_INPUT = $00
FROM_GET   = $40
FROM_READ  = $98

        section basic_far

; INPUT ["prompt";] variable[,variable...]
ask_for_items:
        cmp #ASCII_QUOTE
        bne @question
        jsr1 string_in_text
        lda #';'
        jsr1 expect
        jsr1 print_string
        jmp @ask
@question:
        jsr1 OUTQST
@ask:   jsr1 need_program
        jsr1 INLIN
        lda IN
        cmp #ASCII_BREAK        ; a line that starts with Ctrl-C stops the program
        bne @answered
        jmp1 BREAKNOW
@answered:
        stx INPTR
        sty INPTR + 1
        lda #','                ; as if an item had gone before
        sta IN - 1
        lda #FROM_INPUT

; fill_variables, and say so if typed text is left over.
fill_from_keyboard:
        jsr1 fill_variables
        ldx INPUTFLG
        ldy #0
        lda (INPTR),y
        beq @done
        ldy #>TXT_EXTRA
        lda #<TXT_EXTRA
        jmp1 print_text
@done:  far_rts

; GET variable[,variable...]
get_keys:
        jsr1 need_program
        lda #<(IN + 1)
        sta INPTR
        lda #>(IN + 1)
        sta INPTR + 1
        lda #0
        sta IN + 1
        lda #FROM_GET
        jmp fill_from_keyboard

        section basic

; READ variable[,variable...]
        entry DO_READ
read_statement:
        lda DATPTR
        sta INPTR
        lda DATPTR + 1
        sta INPTR + 1
        lda #FROM_READ
        jsr fill_variables
        lda INPTR
        ldy INPTR + 1
        ldx INPUTFLG
        jmp SETDATA

; Fill the variables listed at TXTPTR from the text at INPTR. In: A = its kind, a FROM_.
fill_variables:
        sta INPUTFLG
@variable:
        jsr find_variable_here
        sta FORPNT
        sty FORPNT + 1
        lda VALTYP
        ora INTFLG
        pha
        jsr exchange_texts
        bne @item
        jsr more_text
@item:  pla
        pha
        lsr a
        jsr read_item
        pla
        jsr store_value
        jsr CHRGOT
        beq @item_ends
        cmp #','
        bne @bad
@item_ends:
        jsr exchange_texts
        beq @done
        jsr expect_comma
        jmp @variable
@bad:   jmp bad_item
@done:  rts

; Exchange TXTPTR and INPTR, then CHRGOT.
exchange_texts:
        lda TXTPTR
        ldx INPTR
        sta INPTR
        stx TXTPTR
        lda TXTPTR + 1
        ldx INPTR + 1
        sta INPTR + 1
        stx TXTPTR + 1
        jmp CHRGOT

; The text has run out: point TXTPTR to the byte before some more.
more_text:
        bit INPUTFLG
        bmi @data
        bvs @key
        jsr OUTQST
        jsr ask_for_line
        jmp @typed
@key:   jsr read_key
        sta IN
        ldx #1
        jsr end_line
@typed: stx TXTPTR
        sty TXTPTR + 1
        rts

@data:  ldy #0
        lda (TXTPTR),y
        bne @statement
        ldy #1 + LINE_LINK + 1
        lda (TXTPTR),y
        beq @no_more
        iny
        lda (TXTPTR),y
        sta DATLIN
        iny
        lda (TXTPTR),y
        sta DATLIN + 1
        jsr advance
@statement:
        jsr CHRGET
        cmp #T_DATA
        beq @found
        jsr data_statement
        jmp @data
@found: rts
@no_more:
        jmp out_of_data

; FAC = the item after TXTPTR: a string if carry is set, or else a number.
read_item:
        bcs @string
        lda IN
        ora INPUTFLG
        beq @empty              ; INPUT takes no empty line for a number
        lda #0
        sta VALTYP
        jsr CHRGET
        jmp f_parse
@empty: jmp bad_item

@string:
        lda INPUTFLG
        cmp #FROM_GET
        beq @key
        jsr CHRGET
        cmp #ASCII_QUOTE
        bne @bare
        jmp string_in_text
@key:   ldy #1                  ; whatever the key is, it is the string
        jsr advance
        lda #0
        tax
        beq @delimited
@bare:  lda #','
        ldx #':'
@delimited:
        sta CHARAC
        stx ENDCHR
        lda TXTPTR
        ldy TXTPTR + 1
        jsr delimited_string
        jsr go_past_string
        jmp CHRGOT

        section basic_far

; An item is no number, or has something after its closing quote.
; Ask again after INPUT; or else raise a SYNTAX ERROR, which for READ is in the DATA's line.
refuse_item:
        bit INPUTFLG
        bmi @data
        bvs @key
        jsr1 bad_answer
        ldx REMSTK
        txs
        jmp1 run_on
@key:   lda #DIRECT_MODE
        tax
        bne @blame
@data:  ldx DATLIN
        lda DATLIN + 1
@blame: stx CURLIN
        sta CURLIN + 1
        jmp1 syntax_error

        section basic

; Go to the ONERR handler; or else say so, and put TXTPTR back on the INPUT.
        entry BADINPUT
bad_answer:
        ldx #ERR_REENTER
        bit ERRFLG
        bpl ask_again
        jmp trap
        entry REENTER
ask_again:
        jsr_with print_text, TXT_REENTER
        lda OLDTEXT
        sta TXTPTR
        ldy OLDTEXT + 1
        sty TXTPTR + 1
        rts

        at TXT_EXTRA
        .byte "?EXTRA IGNORED", ASCII_RETURN, 0
        at TXT_REENTER
        .byte "?REENTER", ASCII_RETURN, 0
