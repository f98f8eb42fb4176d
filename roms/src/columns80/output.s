; Printing with the 80-column firmware on, in either width, and its control codes.
; It uses the alternate character set: inverse small letters and MouseText, but no flashing.

; PR#3, IN#3 or JSR $C300: take both hooks and start 80 columns; then print A or read a key.
; The cursor keeps its column, so an HTAB after PR#3 holds. Keeps X and Y.
c80_start:
        pha
        tya
        pha
        jsr c80_replace_old_monitor
        lda CH
        cmp OLDCH
        bne @column
        lda #0                  ; CH is only the firmware's own note
@column:
        pha
        jsr c80_switch_on
        pla
        sta CH
        ldy #CSWL               ; after both PR#3 and IN#3, something is printed first
        jsr c80_hook_is_new
        beq @printing
        ldy #KSWL
        jsr c80_hook_is_new
        sec
        beq @hook
@printing:
        clc
@hook:  lda #>COLUMNS80
        sta CSWH
        sta KSWH
        lda #<C80_OUTPUT
        sta CSWL
        lda #<C80_INPUT
        sta KSWL
        pla
        tay
        pla
        bcc c80_output
        jmp c80_input

; The output hook. In: A = a character. Out: N and Z = A's; carry as c80_print. Keeps A, X and Y.
c80_output:
        sta C80_CHAR
        tya
        pha
        bit VMODE
        bmi @borrowing
        jsr c80_print
@done:  pla
        tay
        bit RD80COL             ; V, like every flag, as on a IIe
        lda C80_CHAR
        rts
; A program that sets 80COL and calls COUT1 with no PR#3 borrows the firmware, which is off to
; the Monitor before and after.
@borrowing:
        lda #M_INACTIVE
        jsr c80_clear_mode
        jsr c80_print
        lda #M_INACTIVE
        jsr c80_set_mode
        bmi @done

; A program may move the cursor by CH or by OURCH, in 40 columns too. Clobbers Y.
c80_find_cursor:
        ldy CH
        cpy OLDCH
        bne @moved
        bit RD80COL
        bmi c80_noted
        ldy OURCH
@moved: jmp scr_set_column

; Print or obey C80_CHAR. Out: carry set if it is a control code that means nothing. Clobbers A, Y.
c80_print:
        jsr c80_find_cursor
        lda C80_CHAR
        and #%01100000
        bne @printable
        jsr c80_control
        jmp c80_note_cursor
@printable:
        lda C80_CHAR
        jsr c80_character
        clc

; Keeps the carry. Clobbers Y.
c80_note_cursor:
        ldy CV
        sty OURCV
        bit RD80COL
        bmi c80_noted
        ldy CH
        sty OURCH
        sty OLDCH
c80_noted:
        rts

c80_pause:
        wait_for_any_key

; In: A = a printable character. Clobbers A, Y.
c80_character:
        bit INVFLG
        bmi @shaded
        and #<~K_HIGH
@shaded:
        tay
        bmi @put
        lda VMODE
        .assert M_NO_MOUSE = 1, error
        lsr a
        tya
        bcc @put
        jsr c80_not_mousetext
@put:   bit RD80COL
        bpl @narrow
        ldy OURCH
        jsr scr_put_wide
        ldy OURCH
        jmp scr_right_of
@narrow:
        ldy CH
        sta (BASL),y
        jmp scr_right_of

; In: A = a screen code. Out: A = the same character with its colours swapped.
c80_inverted:
        eor #K_HIGH

; MouseText lies where inverse capitals would, at $40-$5F. They are also at $00-$1F.
c80_not_mousetext:
        bit RDALTCHAR
        bpl @done
        cmp #$60
        bcs @done
        and #INVERSE_MASK
@done:  rts

; Obey C80_CHAR. Out: carry set if it means nothing. Clobbers A, Y.
c80_control:
        lda C80_CHAR
        cmp #K_RETURN
        bne @other
        ldy KBD
        cpy #K_CTRL + 'S'
        bne @return
        sta KBDSTRB
        jsr c80_pause
@return:
        jsr scr_new_line
        clc
        rts
@other: ora #K_HIGH
        cmp #K_RETURN
        beq @return
        cmp #K_DOWN + 1
        bcc c80_obey
        lda VMODE
        and #M_NO_CODES
        bne c80_ignore          ; with the carry set
        lda C80_CHAR

; In: A = a control code. Out: as c80_control.
c80_obey:
        and #%00011111
        asl a
        tay
        cpy #2 * FIRST_CODE
        bcc @nothing
        lda c80_codes - 2 * FIRST_CODE + 1,y
        beq c80_ignore
        jsr @go
        clc
        rts
@go:    jmp_through c80_codes - 2 * FIRST_CODE
@nothing:
        sec
c80_ignore:
        rts

; What each control code does, from Ctrl-E on. 0 means nothing.
FIRST_CODE = 5
c80_codes:
        .word c80_ignore - 1            ; E, which is for Pascal
        .word c80_ignore - 1            ; F, too
        .word c80_bell - 1              ; G
        .word scr_left - 1              ; H
        .word 0                         ; I
        .word scr_down - 1              ; J
        .word scr_clear_below - 1       ; K
        .word scr_clear_window - 1      ; L
        .word 0                         ; M, which its callers obey themselves
        .word c80_normal - 1            ; N
        .word c80_inverse - 1           ; O
        .word 0                         ; P
        .word c80_narrow - 1            ; Q
        .word c80_widen - 1             ; R
        .word 0                         ; S
        .word 0                         ; T
        .word c80_quit - 1              ; U
        .word scr_scroll_down - 1       ; V
        .word scr_scroll_up - 1         ; W
        .word c80_mousetext_off - 1     ; X
        .word scr_home - 1              ; Y
        .word scr_clear_row - 1         ; Z
        .word c80_mousetext_on - 1      ; [
        .word scr_right - 1             ; \ (backslash)
        .word scr_clear_right - 1       ; ]
        .word 0                         ; ^
        .word scr_up - 1                ; _

; Clobbers A, Y.
        timed
c80_bell:
        ldy #BELL_CLICKS
        tone
        rts

; The codes that are not the cursor's or the window's. They clobber A.
c80_normal:
        lda #NORMAL_MASK
        sta INVFLG
        rts

c80_inverse:
        lda #FLASH_MASK         ; as Apple's leaves it; this character set does not flash
        sta INVFLG
        rts

c80_mousetext_off:
        lda #M_NO_MOUSE
        bne c80_set_mode

c80_mousetext_on:
        lda #M_NO_MOUSE
        bne c80_clear_mode

c80_ignore_codes:
        lda #M_NO_CODES

; Set or clear the bits A of VMODE. Clobber A.
c80_set_mode:
        ora VMODE
        sta VMODE
        rts

c80_obey_codes:
        lda #M_NO_CODES
c80_clear_mode:
        eor #$FF
        and VMODE
        sta VMODE
        rts
