; Scrolling and clearing the text window, in 40 or 80 columns. The rules of screen.s hold here too.

; Scroll the window a row, up or down. The cursor stays where it is.
scr_scroll_up:
        lda WNDTOP
        pha
        jsr scr_row
@next:  pla
        clc
        adc #1
        cmp WNDBTM
        bcs scr_end_scroll
        pha
        jsr scr_fetch_row
        jmp @next

scr_scroll_down:
        ldy WNDBTM
        dey
        tya
        pha
        jsr scr_row
@next:  pla
        cmp WNDTOP
        beq scr_end_scroll
        bcc scr_end_scroll
        sbc #1
        pha
        jsr scr_fetch_row
        jmp @next

; Clear the row that has come free, at BASL, and go back to the cursor's.
; Out: BAS2L = that row, or in 80 columns, WNDBTM and the row's page.
scr_end_scroll:
        jsr scr_clear_row
        lda BASH
        sta BAS2H
        lda BASL
        if_narrow @left
        lda WNDBTM
@left:  sta BAS2L
        jmp scr_cursor_row

; Copy row A over the row at BASL, and point BASL at row A.
scr_fetch_row:
        ldy BASL
        sty BAS2L
        ldy BASH
        sty BAS2H
        jsr scr_row
        lda WNDWDTH
        if_narrow scr_copy
        jsr scr_even_columns
        jsr scr_copy
        lda WNDLFT
        lsr a
        bcc @odd
        inc BAS2L
@odd:   jsr scr_odd_columns
        jsr scr_copy

; The window's even columns lie in one bank, and its odd ones in the other. If its left edge is
; odd, those start a byte further on. Call the next two in turn and then this. They keep Y.
scr_end_columns:
        sta TXTPAGE1
        lda WNDLFT
        lsr a
        bcc @done
        dec BASL
@done:  rts

; Out: A = how many there are.
scr_even_columns:
        sta SET80STORE
        lda WNDLFT
        lsr a
        bcs @count
        sta TXTPAGE2
@count: lda WNDWDTH
        lsr a
        adc #0
        rts

; Out: A = how many there are.
scr_odd_columns:
        sta TXTPAGE1
        lda WNDLFT
        lsr a
        bcc @count
        sta TXTPAGE2
        inc BASL
@count: lda WNDWDTH
        lsr a
        rts

; Copy A bytes from BASL to BAS2L, two at a time.
scr_copy:
        tay
        dey
        bmi @done
        lsr a
        bcs @one
@two:   lda (BASL),y
        sta (BAS2L),y
        dey
@one:   lda (BASL),y
        sta (BAS2L),y
        dey
        bpl @two
@done:  rts

; Clear the window, and move the cursor to its top left.
scr_clear_window:
        jsr scr_home

; Clear from the cursor to the end of the window.
scr_clear_below:
        jsr scr_clear_right
        lda CV
@next:  clc
        adc #1
        cmp WNDBTM
        bcs @done
        pha
        jsr scr_row
        jsr scr_clear_row
        pla
        jmp @next
@done:  jmp scr_cursor_row

; Clear from the cursor to the end of its row.
scr_clear_right:
        jsr scr_column
        jmp scr_clear_from

; Clear the row at BASL, whole or from column Y on.
; Out, in 80 columns: carry set if the window's left edge is odd.
scr_clear_row:
        ldy #0
scr_clear_from:
        if_narrow scr_blank
scr_clear_wide:
        tya
        lsr a
        pha
        adc #0
        tay
        jsr scr_even_columns
        jsr scr_blank_bank
        pla
        tay
        jsr scr_odd_columns
        jsr scr_blank_bank
        stx BAS2L
        jmp scr_end_columns

; Blank the bytes at BASL from Y up to A, if there are any.
scr_blank_bank:
        sta BAS2L
        cpy BAS2L
        bcs scr_bank_blanked
        blank_code
        cpy #0
        beq scr_blank_whole_bank
@next:  sta (BASL),y
        iny
        cpy BAS2L
        bcc @next
scr_bank_blanked:
        rts
scr_blank_whole_bank:
        ldy BAS2L
        bne scr_blank_back

; Blank the bytes at BASL from Y up to WNDWDTH, and one at least. Out: A = the blank; Y = WNDWDTH.
scr_blank:
        blank_code
        cpy #0
        beq @whole
@next:  sta (BASL),y
        iny
        cpy WNDWDTH
        bcc @next
        bcs scr_blanked
@whole: ldy WNDWDTH
        beq @next

; Counting down is quicker.
scr_blank_back:
        dey
        sta (BASL),y
        bne scr_blank_back
scr_blanked:
        ldy WNDWDTH
        rts
