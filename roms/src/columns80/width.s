; Switching the 80-column firmware on and off, and the screen between 40 and 80 columns.
; Every routine here keeps X and clobbers A and Y.

; 80 columns, cleared.
c80_switch_on:
        jsr c80_wide_switches   ; first, so that the screen holes are main memory's
        lda #>COLUMNS80
        sta MSLOT
        lda #M_NO_MOUSE
        sta VMODE
        sta SETALTCHAR
        jsr c80_full_window
        jsr scr_clear_window
        jmp c80_note_cursor

; Show 80 columns, with main memory selected. Keeps A and Y too.
c80_wide_switches:
        sta SET80STORE
        sta SET80COL
        sta TXTPAGE1
        rts

; The window is the whole screen, or its last rows if it shows graphics.
c80_full_window:
        open_window
        lda #0
        sta WNDLFT
        lda RDTEXT
        asl a
        lda #0
        bcs @top
        lda #MIXED_ROW
@top:   sta WNDTOP
        jmp scr_cursor_row

; The rest seldom runs, so it takes the last page. The emulator watches that page for $CFFF, and
; cannot translate its code.
        section last_page

; Integer BASIC runs in the language card, with a Monitor that would clear and scroll 80 bytes
; in a row of 40. Copy ours over it, and leave the card write-protected, as DOS has it.
c80_replace_old_monitor:
        lda VERSION
        cmp #IIE_VERSION
        beq @done
        lda RDLCBNK2
        pha
        bit LCWRITE2
        bit LCWRITE2
        ldy #<MONITOR_ROM
        sty BAS2L
        lda #>MONITOR_ROM
        sta BAS2H
@byte:  lda (BAS2L),y
        sta (BAS2L),y
        iny
        bne @byte
        inc BAS2H
        bne @byte
        pla
        bmi @bank
        ldy #LCREAD1 - LCREAD2
@bank:  lda LCREAD2,y
@done:  rts

; Back to COUT1 and KEYIN, in 40 columns.
c80_quit:
        jsr c80_full_window
        lda #<COUT1
        sta CSWL
        lda #<KEYIN
        sta KSWL
        lda #>COUT1
        sta CSWH
        sta KSWH
c80_switch_off:
        if_narrow @off
        jsr c80_narrow
@off:   sta CLRALTCHAR
        lda #M_OFF
        sta VMODE
.if MODEL_IIC
        sta CURSOR_CODE
.endif
        rts

; 40 columns, which keep the left half of the text.
c80_narrow:
        jsr scr_column
        tya
        clc
        adc WNDLFT              ; the window is about to open, and the cursor stays where it shows
        tay
        cpy #TEXT_COLUMNS
        bcc @column
        ldy #TEXT_COLUMNS - 1
@column:
        sty CH
        sty OURCH
        jsr c80_full_window
        if_narrow @switch
        sta SET80STORE
        ldy #TO_NARROW
        jsr c80_internal
@switch:
        sta CLR80COL
        sta CLR80STORE
c80_same_width:
        jmp c80_full_window

; 80 columns, with the text in the left half.
c80_widen:
        if_narrow @spread
        bpl c80_same_width
@spread:
        jsr c80_wide_switches
        jsr c80_full_window
        ldy CH
        jsr scr_set_column
        ldy #TO_WIDEN
        jsr c80_internal
        jmp scr_cursor_row
