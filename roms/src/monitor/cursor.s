; The cursor of the 40-column screen. Every routine here keeps X.

        section monitor_high

; In: A = screen code. Clobbers A, Y.
        anchor STORADV
        ldy CH
        sta (BASL),y

; Clobbers A, and Y if the window scrolls.
        anchor ADVANCE
        inc CH
        lda CH
        cmp WNDWDTH
        jcs CR
        anchor RTS3
        rts

txt_pause:
        wait_for_any_key

; VIDOUT, after a pause if Ctrl-S has come before a Return.
        entry VIDWAIT
        cmp #K_RETURN
        bne txt_show
        ldy KBD
        cpy #K_CTRL + 'S'
        bne txt_show
        sta KBDSTRB
        entry KBDWAIT
        jsr txt_pause

; In: A = a character, or an inverse or flashing screen code. Clobbers A, Y.
        entry NOWAIT
        entry VIDOUT
        entry VIDOUT0
txt_show:
        tay
        eor #K_HIGH             ; now only the control codes are below a space
        cmp #' '
        tya
        jcs STORADV

; In: A = a control code.
        anchor VIDOUT1
        cmp #K_DOWN
        jeq LF
        cmp #K_RETURN
        jeq CR
        cmp #K_LEFT
        jne CHKBELL

; From the left edge, go to the end of the row above, which clobbers A.
        anchor BS
        dec CH
        jpl RTS3
        lda WNDWDTH
        sta CH
        dec CH

; Stays put in the window's top row. Clobbers A.
        anchor UP
        lda WNDTOP
        cmp CV
        jcs RTS3
        anchor UP2
        dec CV

; Out: as VTABZ.
        anchor VTAB
        lda CV
        jmp VTABZ

; Clobber A, and Y if the window scrolls.
        anchor CR
        lda #0
        anchor CR2
        sta CH
        anchor LF
        inc CV
        jmp LF2

; The cursor stays where it is, but for SCROLL0. Clobber A, Y, BAS2L.
        anchor SCROLL0
        dec CV
        anchor SCROLL
        jmp_internal TO_SCROLL

; In, for TABV: A = row. Out: as VTABZ.
        anchor TABV0
        lda #TEXT_ROWS - 1
        anchor TABV
        sta CV
        jmp row_in_window
