; PRINT, and the routines through which all of BASIC's output goes.

FULL_SPEED = 1          ; SPDBYT for SPEED=255
ZONE_WIDTH = 16

        section basic

; PRINT [item][;|,]...
print_statement:
        bne print_items
        jmp CRDO
print_items:
        cmp #';'
        beq @separator
        cmp #','
        beq @comma
        cmp #T_TAB
        beq @tab
        cmp #T_SPC
        beq @spc
        jsr evaluate
        bit VALTYP
        bmi @string
        jsr FOUT
        jsr print_text
        jmp @printed
@string:
        jsr print_string
@printed:
        jsr CHRGOT
        bne print_items
        jmp CRDO

@comma: jsr columns_left
        cmp #ZONE_WIDTH + 1
        bcs @next_zone
        jsr print_return        ; no whole zone is left
@separator:
        jsr CHRGET
        bne print_items
        rts
@next_zone:
        jsr get_column
        ora #ZONE_WIDTH - 1
        tax
        inx
        bne @to_column

@tab:   jsr @argument
        dex
@to_column:
        jsr get_column
        sta COUNT
        txa
        sec
        sbc COUNT
        bcc @separator
        tax
        bcs @spaces
@spc:   jsr @argument
@spaces:
        txa
        beq @separator
        jsr print_space
        dex
        jmp @spaces

@argument:
        jsr evaluate_next_byte
        cmp #')'
        bne @syntax
        rts
@syntax:
        jmp syntax_error

        at PRINTSTR
        jsr print_string
        at PRINTON
        jsr CHRGOT
        at DO_PRINT
        beq CRDO
        at PRINTMORE
        beq RTS_DB02
        entry PRINTITEM, print_items

        at CRDO
        jsr print_return
        nop
        nop
        at INVERTA
        eor #$FF

; Print the string in FAC, and release it; or A characters from INDEX.
        at STRPRT
print_string:
        jsr release_value
        at PRINTA
        tax

        section basic

; Print X characters from INDEX. Out: X = 0; Y = how many.
        entry PRINTX
print_characters:
        ldy #0
        inx
        dex
        beq @done
@next:  lda (INDEX),y
        jsr print_char
        iny
        dex
        bne @next
        cmp #ASCII_RETURN       ; programs find it inverted, as after CRDO
        bne @printed
        eor #$FF
@printed:
        ldx #0
@done:  rts

; Print the text at (Y,A), up to a zero or a quote.
        entry STROUT
print_text:
        sta INDEX
        sty INDEX + 1
        ldy #$FF
@next:  iny
        lda (INDEX),y
        beq @measured
        cmp #ASCII_QUOTE
        bne @next
@measured:
        clv
        clc
        tya
        jmp PRINTA

; Print Return, a space or A, obeying FLASH and SPEED. Out: A = it, in ASCII. Keep X and Y.
; BASIC.SYSTEM counts on the caller's return address lying just beneath COUT's.
print_return:
        lda #ASCII_RETURN
        bne print_char
        entry OUTSP
print_space:
        lda #' '
        entry OUTDO
print_char:
        ora #$80
        cmp #' ' | $80
        bcc @control
        ora FLASHBIT
@control:
        jsr COUT
        pha
        lda SPDBYT
        cmp #FULL_SPEED
        beq @done
        jsr WAIT
@done:  clv
        pla
        and #$7F
        rts

; SPEED= 0 to 255
        entry DO_SPEED
speed_statement:
        jsr evaluate_byte
        entry SPEED_X
        txa
        eor #$FF
        tax
        inx
        stx SPDBYT
        rts
