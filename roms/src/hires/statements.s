; The hi-res statements, but for HGR and HGR2. All clobber A, X and Y.

        section basic

; Read "x,y" at TXTPTR, which must be on the screen.
; Out: the point in X (low), Y (high) and A, as HPOSN takes it.
        entry HFNS
h_read_point:
        jsr evaluate_address
        tay
        ldx LINNUM
        cpx #<h_WIDTH
        sbc #>h_WIDTH
        entry HFNSY
        bcs h_illegal
        tya
        pha
        txa
        pha
        jsr evaluate_comma_byte
        cpx #h_HEIGHT
        bcs h_illegal
        stx FAC
        pla
        tax
        pla
        tay
        lda FAC
        rts
h_illegal:
        jmp IQERR

; HCOLOR= colour
        entry DO_HCOLOR
hcolor_statement:
        jsr evaluate_byte

; HCOLOR = the pattern of colour X.
        entry SETHCOL
        cpx #8
        bcs h_illegal
        entry SETHCOL1
        lda HCOLORS,x
        sta HCOLOR
        rts

; Black, green, violet and white; then black, orange, blue and white.
        at HCOLORS
        .byte %00000000, %00101010, %01010101, %01111111
        .byte %10000000, %10101010, %11010101, %11111111

        section basic

; HPLOT [x,y] [TO x,y]...
        entry DO_HPLOT
hplot_statement:
        eor #T_TO
        beq h_plot_to
        jsr h_read_point
        jsr h_point
        entry HPLOTTO
h_plot_more:
        jsr CHRGOT
        cmp #T_TO
        beq h_plot_to
        rts
h_plot_to:
        jsr CHRGET
        jsr h_read_point
        pha
        stx FAC
        tya
        tax
        pla
        tay
        lda FAC
        jsr h_line
        jmp h_plot_more

; ROT= rotation
        entry DO_ROT
rot_statement:
        jsr evaluate_byte
        entry ROT_X
        stx HROTATION
        rts

; SCALE= size
        entry DO_SCALE
scale_statement:
        jsr evaluate_byte
        entry SCALE_X
        stx HSCALE
        rts

; Read "number [AT x,y]"; from SHNUM, the number is in X. A shape table is the number
; of shapes, a spare byte, then a word for each, which is its distance from the start.
; Out: HSHAPE = the shape; the cursor is on any point given; A = the rotation.
        entry SHAPEFNS
h_read_shape:
        jsr evaluate_byte
        entry SHNUM
        lda HSHAPES
        sta HSHAPE
        lda HSHAPES + 1
        sta HSHAPE + 1
        txa
        ldy #0
        cmp (HSHAPES),y
        beq @listed
        bcs h_illegal
@listed:
        asl a
        tay
        bcc @word
        inc HSHAPE + 1          ; the words of the high numbers are in the next page
        clc
@word:  lda HSHAPES
        adc (HSHAPE),y
        tax
        iny
        lda HSHAPES + 1
        adc (HSHAPE),y
        sta HSHAPE + 1
        stx HSHAPE
        jsr CHRGOT
        cmp #T_AT
        bne @placed
        jsr h_move_to
@placed:
        lda HROTATION
        rts

; Put the cursor on the point after the AT at TXTPTR.
h_move_to:
        jsr CHRGET
        jsr h_read_point
        jmp h_position

; DRAW number [AT x,y]
        entry DO_DRAW
draw_statement:
        jsr h_read_shape
        jmp DRAW1

; XDRAW number [AT x,y]
        entry DO_XDRAW
xdraw_statement:
        jsr h_read_shape
        jmp XDRAW1
