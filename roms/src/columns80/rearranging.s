; Moving the text between 40 and 80 columns, from row WNDTOP down, for width.s.
; In: 80STORE is on. Out: BAS2L = 0. Keep X. Clobber A, Y, BASL.

; Keep the left half of 80 columns.
c80_narrow_rows:
        lda WNDTOP
@row:   pha
        point_at_row BASL
        lda #TEXT_COLUMNS / 2 - 1
        sta BAS2L
@pair:  ldy BAS2L
        lda (BASL),y
        pha
        sta TXTPAGE2
        lda (BASL),y
        sta TXTPAGE1
        pha
        tya
        asl a
        tay
        pla
        sta (BASL),y
        iny
        pla
        sta (BASL),y
        dec BAS2L
        bpl @pair
        pla
        jsr c80_next_row
        bcc @row
        rts

; Put 40 columns in the left half, and clear the right.
c80_widen_rows:
        lda WNDTOP
@row:   pha
        point_at_row BASL
        ldy #0
@pair:  sty BAS2L
        lda (BASL),y
        pha
        iny
        lda (BASL),y
        pha
        tya
        lsr a
        tay
        pla
        sta (BASL),y
        pla
        sta TXTPAGE2
        sta (BASL),y
        sta TXTPAGE1
        ldy BAS2L
        iny
        iny
        cpy #TEXT_COLUMNS
        bcc @pair
        sta TXTPAGE2
        jsr c80_blank_right_half
        sta TXTPAGE1
        jsr c80_blank_right_half
        pla
        jsr c80_next_row
        bcc @row
        rts

; In one bank of the row at BASL. The blank is inverse if the text is.
c80_blank_right_half:
        lda INVFLG
        ora #<~K_HIGH
        and #K_SPACE
        ldy #TEXT_COLUMNS / 2
@next:  sta (BASL),y
        iny
        cpy #TEXT_COLUMNS
        bcc @next
        rts

; Add 1 to row A. Out: carry set past the last row; BAS2L = 0.
c80_next_row:
        ldy #0
        sty BAS2L
        clc
        adc #1
        cmp #TEXT_ROWS
        rts
