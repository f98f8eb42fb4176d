; The addresses of the text screen's rows, which lo-res graphics share. Every routine here keeps
; X and Y.

ROW_NUMBER = %11111             ; a number above 23 leads into the gaps between the rows
ROW_PAGE   = %111

; A row starts on a multiple of 8, so one byte holds both its offset and its page.
        section monitor_high
        table
row_addresses:
        .repeat ROW_NUMBER + 1, row
row_address .set TEXT_PAGE + $80 * (row .mod 8) + TEXT_COLUMNS * (row / 8)
        .byte <row_address | >row_address
        .endrepeat

; Point `pointer` at row A. Out: A = its low byte, so N is set for an odd row. Keeps C and V.
.macro look_up_row pointer
        and #ROW_NUMBER
        sty pointer
        tay
        lda row_addresses,y
        ldy pointer
        sta pointer
        and #ROW_PAGE
        sta pointer + 1
        eor pointer
        sta pointer
.endmacro

; Then return with the carry clear, and with V set too if the row is odd.
.macro return_row
        clc
        bpl * + 5
        bit row_addresses + TEXT_ROWS - 1       ; its two top bits are set
        rts
.endmacro

.macro spread_row pointer
        sta pointer
        asl a
        asl a
        ora pointer
        sta pointer
.endmacro

; The rest of LF. In: CV = the new row, which may be below the window.
        entry LF2
row_next:
        lda CV
        cmp WNDBTM
        jcs SCROLL0

; In: A = row. Out: A = BASL, at the window's left edge; slot_flags for Y. Keeps the carry.
        entry VTABZ
row_in_window:
        and #ROW_NUMBER
        sty BASL
        tay
        lda BASL
        slot_flags
        php
        lda row_addresses,y
        and #ROW_PAGE
        sta BASH
        eor row_addresses,y
        ldy BASL
        sta BASL
        add_left_edge
        plp
        rts

; In: A = row. Out: A = BASL.
        anchor BASCALC
        look_up_row BASL
        return_row

        section monitor

; In: A = row. Out: A = GBASL.
        anchor GBASCALC
        look_up_row GBASL
        return_row

; The same for PLOT and SCRN, which need C and V as they were.
row_of_blocks:
        look_up_row GBASL
        rts

; Out: A = the pointer's low byte = A OR 4 A.
        anchor GBCALC
        spread_row GBASL
        rts

        section monitor_far
        cold_entry BSCLC2
        spread_row BASL
        rts
