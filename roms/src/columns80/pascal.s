; The entry points of Pascal 1.1 and 1.0. Characters have bit 7 clear, and X returns 0 or an error.
;
; Pascal uses the zero page for itself, so the cursor and the mode live in the screen holes
; between calls. The cursor stays on the screen, Return does not feed a line, and there are
; three more control codes. Every routine here may clobber A and Y.

GOTO_OFFSET     = 32            ; added to the column and the row that follow CODE_GOTO
CODE_CURSOR_ON  = $05
CODE_CURSOR_OFF = $06
CODE_RETURN     = $0D
CODE_NORMAL     = $0E
CODE_INVERSE    = $0F
CODE_GOTO       = $1E
BAD_REQUEST     = 3
M_PASCAL        = M_INACTIVE | M_NO_FEED        ; what COUT1 finds in VMODE between calls

        section expansion

; Start 80 columns, cleared, in normal text.
        entry PINIT10
c80_pascal_init:
        lda #NORMAL_MASK
        sta INVFLG
        jsr c80_switch_on
        jmp c80_pascal_done

; Out: A and C80_CHAR = key.
c80_pascal_read:
        ldx #0
        entry PREAD10
        jsr c80_wait
        lda KBD
        sta KBDSTRB
        and #<~K_HIGH
        sta C80_CHAR
        rts

; In: A = a character, or for Pascal 1.0, C80_CHAR.
        entry PWRITE10
        lda C80_CHAR
c80_pascal_write:
        and #<~K_HIGH
        tax
        lda #M_PASCAL
        jsr c80_clear_mode
        lda OURCV
        sta CV
        lda OLDCH
        sta CH
        jsr c80_full_window
        ldy #NORMAL_MASK
        lda VMODE
        and #M_INVERSE
        beq @shade
        ldy #FLASH_MASK
@shade: sty INVFLG
        lda UNDER_CURSOR
        jsr scr_put
        jsr c80_find_cursor
        jsr c80_pascal_character
        jsr c80_note_cursor
c80_pascal_done:
        jsr scr_get
        sta UNDER_CURSOR
        tay
        lda VMODE
        and #M_NO_CURSOR
        bne @done
        tya
        jsr c80_inverted
        jsr scr_put
@done:  lda #M_PASCAL
        jsr c80_set_mode
        lda #0
        tax
        sec
        rts

; Print or obey X.
c80_pascal_character:
        lda VMODE
        and #M_GOTO
        jne c80_goto
        txa
        cmp #' '
        bcc @control
        ora #K_HIGH
        jmp c80_character
@control:
        lda #M_NO_CURSOR
        cpx #CODE_CURSOR_OFF
        beq @set
        cpx #CODE_CURSOR_ON
        beq @clear
        lda #M_INVERSE
        cpx #CODE_INVERSE
        beq @set
        cpx #CODE_NORMAL
        beq @clear
        cpx #CODE_GOTO
        beq @goto
        ldy #0
        cpx #CODE_RETURN
        jeq scr_set_column
        cpx #K_40_COLUMNS - K_HIGH      ; Pascal stays in 80 columns
        beq @ignore
        cpx #K_QUIT - K_HIGH
        beq @ignore
        txa
        jmp c80_obey
@goto:  lda #$FF
        sta GOTO_COLUMN
        lda #M_GOTO
@set:   jmp c80_set_mode
@clear: jmp c80_clear_mode
@ignore:
        rts

        section last_page

; Take X as the column, or as the row if the column has come. What is off the screen is ignored.
c80_goto:
        txa
        sec
        sbc #GOTO_OFFSET
        bit GOTO_COLUMN
        bpl c80_goto_row
        and #$7F
        sta GOTO_COLUMN
        rts

; Move the cursor to row A and column GOTO_COLUMN.
c80_goto_row:
        cmp #TEXT_ROWS
        bcs @column
        jsr scr_set_row
@column:
        ldy GOTO_COLUMN
        cpy WNDWDTH
        bcs @end
        jsr scr_set_column
@end:   lda #M_GOTO
        jmp c80_clear_mode

; In: A = 0 to ask whether it can print, 1 whether there is a key. Out: carry set if so.
c80_pascal_status:
        ldx #0
        cmp #1
        bcc @ready
        bne @bad
        lda KBD
        asl a
        rts
@ready: sec
        rts
@bad:   ldx #BAD_REQUEST
        clc
        rts
