; The text window in 40 or 80 columns: its cursor and its cells.
;
; With 80 columns the even ones lie in auxiliary memory, which TXTPAGE2 then selects, and the
; cursor's column is OURCH. CH stays 0, so that older programs never find it past column 39;
; when one of them changes it, it differs from OLDCH and wins.
;
; Every routine here keeps X, and may clobber A and Y unless it says otherwise.
; In 80 columns it may clobber BAS2L too.

; Out: Y = the cursor's column; carry set with 80 columns. Keeps A.
scr_column:
        ldy CH
        clc
        if_narrow @done
        cpy OLDCH
        sec
        bne @done
        ldy OURCH
@done:  rts

; Move the cursor to column Y. Keeps A.
scr_set_column:
        if_narrow @narrow
        sty OURCH
        ldy #0
        sty OLDCH
@narrow:
        sty CH
        rts

; Move the cursor to the window's top left.
scr_home:
        ldy #0
        jsr scr_set_column
        lda WNDTOP

; Move the cursor to row A. This and the next two keep Y.
scr_set_row:
        sta CV
scr_cursor_row:
        lda CV

; Point BASL at the window's left edge in row A.
scr_row:
        point_at_row BASL
        add_left_edge
scr_done:
        rts

; The cursor's moves. It wraps at the window's sides, and scrolls the window at its foot.
scr_left:
        jsr scr_column
        dey
        bpl scr_set_column
        ldy WNDWDTH
        dey
        jsr scr_set_column
scr_up:
        lda WNDTOP
        cmp CV
        bcs scr_done
        dec CV
        bcc scr_cursor_row

scr_right:
        jsr scr_column
scr_right_of:                   ; column Y
        iny
        cpy WNDWDTH
        bcc scr_set_column
scr_new_line:
        ldy #0
        jsr scr_set_column
        lda VMODE
        and #M_INACTIVE | M_NO_FEED
        cmp #M_NO_FEED
        beq scr_done
scr_down:
        ldy CV
        iny
        tya
        cpy WNDBTM
        bcc scr_set_row
        jmp scr_scroll_up

; Out: A = the screen code at the cursor.
scr_get:
        jsr scr_column
        bcc @read
        jsr scr_select
@read:  lda (BASL),y
        bcs scr_deselect
        rts

; Put screen code A at the cursor.
scr_put:
        jsr scr_column
        bcc scr_write
scr_put_wide:                   ; in column Y
        pha
        jsr scr_select
        pla
scr_write:
        sta (BASL),y
        bcc scr_selected
scr_deselect:
        sta TXTPAGE1
scr_selected:
        rts

; In: Y = one of 80 columns. Out: BAS2L = that; Y = its offset from BASL; carry set if TXTPAGE2
; was selected.
scr_select:
        sty BAS2L
        lda WNDLFT
        lsr a
        tya
        adc #0
        eor #1
        lsr a
        tay
        sta SET80STORE
        bcc scr_selected
        sta TXTPAGE2
        rts

; Out: A = the character at the cursor, as a key would give it.
scr_pick:
        jsr scr_get
        cmp #K_SPACE
        bcs @done
        and #<~K_HIGH
        cmp #$20
        bcc @flip               ; a capital
        cmp #$60
        bcc @high
        bit RDALTCHAR
        bmi @high
@flip:  eor #$40                ; or flashing punctuation
@high:  ora #K_HIGH
@done:  rts
