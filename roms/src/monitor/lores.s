; Lo-res graphics. A byte of text page 1 holds two blocks: the upper one in its low nibble.
; Every routine here keeps X.

LAST_LORES_ROW    = 2 * TEXT_ROWS - 1
LAST_MIXED_ROW    = 2 * MIXED_ROW - 1
LAST_LORES_COLUMN = TEXT_COLUMNS - 1

; Paint the block that MASK selects in column Y. Clobbers A.
.macro paint_block
        lda COLOR
        eor (GBASL),y
        and MASK
        eor (GBASL),y
        sta (GBASL),y
.endmacro

        section monitor

; In: A = row, Y = column. Out: GBASL and MASK set for PLOT1; carry clear. Clobbers A.
        anchor PLOT
        lsr a
        jsr row_of_blocks
        anchor PLOT0
        lda #$0F
        jcc RTMASK
        lda #$F0
        clc
        clv
        anchor RTMASK
        sta MASK

; In: Y = column. Clobbers A.
        anchor PLOT1
        paint_block
        rts

; In: A = row, Y = left column, H2 = right column. Out: Y = the last column. Clobbers A.
        anchor HLINE
        jsr PLOT
        jmp HLINE1
lores_right:
        iny
        paint_block
        entry HLINE1
        cpy H2
        bcc lores_right
        rts

; It finds a new address only for every other block.
; In: A = top row, V2 = bottom row, Y = column. Out: A = the last row.
        anchor VLINEZ
        adc #1
        anchor VLINE
        pha
        jsr PLOT
lores_down:
        pla
        cmp V2
        bcs @done
        adc #1
        pha
        lsr a
        bcs @block
        jsr row_of_blocks
@block: jsr PLOT0
        jmp lores_down
@done:  rts

        anchor RTS1
        rts

; Out: COLOR = 0; A and V2 = the last row; Y = $FF.
        anchor CLRSCR
        ldy #LAST_LORES_ROW
        jne CLRSC2
        always
        anchor CLRTOP
        ldy #LAST_MIXED_ROW
        anchor CLRSC2
        sty V2
        ldy #LAST_LORES_COLUMN
        anchor CLRSC3
        sty COLOR
        jsr_internal TO_CLEAR_LORES
        sec
        clv
        ldy #$FF
        rts

; Out: A = COLOR.
        anchor NXTCOL
        clc
        lda #3
        adc COLOR

; In: A = colour. Out: A = COLOR = its low nibble, twice; carry clear.
        anchor SETCOL
        and #$0F
        anchor SETCOL2
        stx COLOR
        tax
        lsr a                   ; the lowest bit goes in last, since that sets the flags
        lda lores_colours,x
        ldx COLOR
        rol a
        sta COLOR
        rts

        table
lores_colours:
        .repeat 16, colour
        .byte colour * $11 >> 1
        .endrepeat

; In: A = row, Y = column. Out: A = colour.
        anchor SCRN
        lsr a
        anchor SCRN1
        jsr row_of_blocks
        lda (GBASL),y
        anchor SCRN2
        jcc RTMSKZ
        anchor HIGHNIB
        lsr a
        lsr a
        lsr a
        lsr a
        anchor RTMSKZ
        and #$0F
        rts

; Clear a row at a time. In: COLOR = the last column. Out: A = V2. Clobbers Y.
        section internal
lores_clear:
        ldy COLOR
        lda #0
        sta COLOR
@row:   pha
        jsr PLOT
        tya
        pha
@block: jsr PLOT1
        dey
        bpl @block
        pla
        tay
        pla
        cmp V2
        bcs @done
        adc #1
        bcc @row
@done:  rts
