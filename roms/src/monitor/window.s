; The Monitor's routines that must know whether the 80-column firmware is on. screen.s and
; scrolling.s do the work, and these add what programs find in A and Y afterwards.
; They keep X, and are reached through crossings.s.

LAST_ROW    = TEXT_PAGE + $3D0
OPENED_Y_80 = $13               ; what SETWND leaves in Y with the firmware on

; win_count_cells, for 80 columns. In: carry set if the window's left edge is odd.
.macro count_wide_cells
        lda WNDWDTH
        adc #0
        lsr a
        tay
.endmacro

        section internal

; SETWND.
win_open_fully:
        lda #0
        sta WNDLFT

; SETWND2. Out: A = BASL and Y = BASH, or with the firmware on, CV and OPENED_Y_80.
win_open:
        open_window
        lda #TEXT_ROWS - 1
        sta CV
        lda #<LAST_ROW
        sta BASL
        add_left_edge
        ldy #>LAST_ROW
        sty BASH
        bit VMODE
        bmi @done
        ldy #OPENED_Y_80
        lda CV
        sta OURCV
@done:  rts

; HOME.
win_clear:
        jsr scr_home
        bit VMODE
        bmi win_clear_below
        jsr c80_note_cursor

; CLREOP. Out: A = BASL; Y = 0, or with the firmware on, as win_count_cells.
win_clear_below:
        jsr scr_clear_below
        ldy #0
        bit VMODE
        bmi @done
        jsr win_count_cells
@done:  lda BASL
        rts

; CLREOL if carry is set, else CLREOLZ from column BAS2L.
; Out: A = the blank; Y as win_count_cells.
win_clear_line:
        ldy BAS2L
        bcc @width
        ldy CH
@width: if_narrow win_clear_narrow
        bcc @clear
        cpy OLDCH               ; as scr_column, which would ask for the width again
        bne @clear
        ldy OURCH
@clear: jsr scr_clear_wide
        count_wide_cells
        blank_code
        rts
win_clear_narrow:
        jmp scr_blank

; SCROLL. Out: A = BASL, or X with the firmware on; Y as win_count_cells.
win_scroll:
        jsr scr_scroll_up
        jsr win_count_cells
        lda BASL
        bit VMODE
        bmi @done
        lda CV
        sta OURCV
        bit RD80COL
        bmi @wide
        lda CH
        sta OURCH
@wide:  txa
@done:  rts

; Out: Y = how many bytes of main memory a row of the window spans. Clobbers A.
win_count_cells:
        ldy WNDWDTH
        if_narrow win_counted
        lda WNDLFT
        lsr a
        count_wide_cells
win_counted:
        rts

; IOPRT for slot 0, on the later models. PR#0 switches the 80-column firmware off, and IN#0
; leaves it the keyboard.
; In: X = the hook, with its low byte set. Out: A (high) and Y (low) = the hook.
win_own_hook:
.if ENHANCED
        bit VMODE
        bmi @own
        cpx #CSWL
        beq @off
        ldy KSWL
        lda #<C80_INPUT
        sta KSWL
        lda #>C80_INPUT
        bne @page
@off:   jsr c80_switch_off
@own:   ldy 0,x
        lda #>COUT1
@page:  sta 1,x
.endif
        rts
