; Macros that the Monitor and the 80-column firmware share.

; Set N, V and Z as a IIe's text routines leave them: N tells whether $C100-$CFFF shows the
; internal ROM, and V and Z come from A and the last key. A IIc has no such switch.
.macro slot_flags
.if MODEL_IIC
        bit RDALTZP
.else
        bit RDINTCXROM
.endif
.endmacro

; JMP or JSR to one of the routines of crossings.s. Clobbers Y.
.macro jmp_internal routine
        ldy #routine
        jmp mon_internal
.endmacro

.macro jsr_internal routine
        ldy #routine
        jsr mon_internal
.endmacro

; Branch to `target` unless the 80-column firmware is showing 80 columns. A program that sets
; 80COL by itself, for double hi-res, still has a 40-column window. Clobbers N, V and Z.
.macro if_narrow target
        bit RD80COL
        bpl target
        bit VMODE
        bmi target
.endmacro

; Point `pointer` at text row A, which starts at $400 + $80 * (A mod 8) + 40 * (A / 8). This is for
; code that cannot count on the table in rows.s. Out: A = the low byte.
.macro point_at_row pointer
        pha
        and #%00111
        lsr a
        ora #>TEXT_PAGE
        sta pointer + 1
        pla
        and #%11000
        sta pointer
        bcc * + 4
        ora #$80 >> 2
        asl a
        asl a
        ora pointer
        sta pointer
.endmacro

; Move BASL on to the window's left edge. Each bank holds half of 80 columns. Out: A = BASL.
.macro add_left_edge
        lda RD80COL
        asl a
        lda WNDLFT
        bcc * + 4
        lsr a
        clc
        adc BASL
        sta BASL
.endmacro

; Move the window's right edge and foot out to the screen's. Clobbers A.
.macro open_window
        .local width
        lda #TEXT_ROWS
        sta WNDBTM
        lda #TEXT_COLUMNS
        if_narrow width
        asl a
width:  sta WNDWDTH
.endmacro

; A = a space. The 80-column firmware clears to inverse if it prints so.
.macro blank_code
        .local done
        lda #K_SPACE
        bit INVFLG
        bmi done
        bit VMODE
        bmi done
        and #INVERSE_MASK
done:
.endmacro

; Click the speaker Y times, at about 1 kHz. The pitch is exact if it is `timed`.
; Out: A and Y = 0; carry set.
.macro tone
        .local click, delay
click:  lda #CLICK_DELAY
        sec
delay:  sbc #1
        bne delay
        sta SPKR
        dey
        bne click
.endmacro

; Text with bit 7 set.
.macro high_text text
        .repeat .strlen(text), index
        .byte .strat(text, index) | K_HIGH
        .endrepeat
.endmacro

; Turn a small letter in A into a capital.
.macro to_capital
        cmp #K_HIGH + 'a'
        bcc * + 4
        and #%11011111
.endmacro

; Wait for a key, and return. Take it, unless it is a Ctrl-C, which is left for the program.
; Clobbers Y.
.macro wait_for_any_key
        .local poll, take
poll:   ldy KBD
        bpl poll
        cpy #K_CTRL + 'C'
        bne take
        rts
take:   bit KBDSTRB
        rts
.endmacro

; Go through a table of addresses less 1 by the entry at offset Y. Clobbers A.
.macro jmp_through table
        lda table + 1,y
        pha
        lda table,y
        pha
        rts
.endmacro
