; Placing the cursor, moving it a dot at a time, and finding it again.

; Give the cursor's dot its colour, and its byte that colour's palette.
; In: Y = the byte column. Clobbers A.
.macro h_plot
        lda (HROW),y
        eor HBITS
        and HMASK
        eor (HROW),y
        sta (HROW),y
.endmacro

        section basic

; Put the cursor on the point X (low), Y (high) across and A down, in HCOLOR.
; Out: HX and HY = the point; Y = the byte column. Clobbers A and X.
        entry HPOSN
h_position:
        stx HX
        sty HX + 1
        sta HY
        entry HPOSN1
        sta HROW + 1
        and #%11000000
        sta HROW
        lsr a
        lsr a
        ora HROW
        sta HROW                ; aa * 80
        lda HROW + 1
        pha
        and #%00111000
        lsr a
        lsr a
        lsr a
        lsr a
        ror HROW
        sta HROW + 1
        pla
        and #%00000111
        asl a
        asl a
        ora HROW + 1
        ora HPAGE
        sta HROW + 1
        tya                     ; 8 * q + r is q sevens, and q + r still to divide
        lsr a
        txa
        ror a
        lsr a
        lsr a
        sta HCOLUMN
        tay
        txa
        and #7
        clc
        adc HCOLUMN
@seven: cmp #7
        bcc @divided
        sbc #7
        iny
        bne @seven
@divided:
        adc #<-7                ; programs find the dot within its byte, less 7, in X
        tax
        lda HMASKS + 7 - $100,x
        sta HMASK
        sty HCOLUMN
        tya
        entry HCOLORAT
        lsr a
        lda HCOLOR
        sta HBITS
        bcc @even
        jmp h_shift_pattern
@even:  rts

; HMASK for each dot of a byte.
        at HMASKS
        .repeat 7, dot
        .byte $80 | 1 << dot
        .endrepeat

        section basic

; HPOSN, then plot the point.
        entry HPLOT0
h_point:
        jsr h_position
        h_plot
        rts

; The same plot, which programs enter at each step.
        at HPLOT1
        lda HBITS
        at HPLOTA
        eor (HROW),y
        at HSTORE
        sta (HROW),y
        rts
        section basic
        entry HFLIP
        and HMASK
        eor (HROW),y
        jmp HSTORE

; Move the cursor a dot left if N is set, else right; the edges wrap round.
; In and out: Y = the byte column. Clobbers A.
        at HSTEPX
        bpl HRIGHT
        section basic
        entry HLEFT
h_go_left:
        lda #$7F
        and HMASK
        lsr a
        beq @column
        ora #$80
        sta HMASK
        rts
@column:
        lda #$80 | 1 << 6
        dey
        bpl h_enter_column
        ldy #h_COLUMNS - 1
        bne h_enter_column

; The same, to the right.
        entry HRIGHT
h_go_right:
        lda HMASK
        asl a
        bmi @column
        ora #$80
        sta HMASK
        rts
@column:
        lda #$80 | 1 << 0
        iny
        cpy #h_COLUMNS
        bne h_enter_column
        ldy #0
h_enter_column:
        sta HMASK
        sty HCOLUMN
        lda HBITS

; Make HBITS the pattern for the next byte column. Black and white, known by
; bits 5 and 6 being alike, stay as they are.
; In: A = HBITS.
        entry HSHIFT
h_shift_pattern:
        asl a
        cmp #%11000000
        bmi @colour
        rts
@colour:
        lda #$7F
        eor HBITS
        sta HBITS
        rts

h_LINE  = $04           ; one of ccc, in the high byte of a row's address
h_LINES = $1C           ; all of ccc

; Move the cursor a dot down if N is set, else up; the edges wrap round.
; Clobbers A.
        at HSTEPY
        bmi HDOWN1
        section basic
        entry HUP
h_go_up:
        lda #h_LINES
        and HROW + 1
        bne @line
        lda HROW                ; back one of bbb, and on eight of ccc
        sec
        sbc #$80
        sta HROW
        lda HROW + 1
        adc #8 * h_LINE - 1
        sta HROW + 1
        and #h_LINES
        beq @line
        lda HROW                ; bbb borrowed from ccc: both are 7, so back one of aa
        cmp #$80 + 40
        bcs @third
        lda #$80 + 3 * 40 + 1
@third: sbc #40
        sta HROW
        lda HROW + 1
        adc #0                  ; V is set on page $60, as after the other moves back
        sec
        lda HROW + 1
        rts
@line:  lda HROW + 1
        sec
        sbc #h_LINE
        sta HROW + 1
        rts

; Move the cursor a dot down.
; Out: A = HROW + 1; carry clear. N and Z go by HROW if that changed, and are clear if not; V is
; set on entering the last third.
h_go_down:
        clc
        entry HDOWN1
        lda #h_LINE
        adc HROW + 1
        sta HROW + 1
        bit h_lines
        beq @row
        rts
@row:   lda HROW                ; on one of bbb, and back eight of ccc
        adc #$80
        sta HROW
        lda HROW + 1
        adc #256 - 8 * h_LINE
        sta HROW + 1
        and #h_LINES
        beq @done
        eor HROW + 1            ; bbb carried into ccc: clear that, and on one of aa
        sta HROW + 1
        lda HROW
        cmp #2 * 40
        bcc @third
        lda #256 - 40 - 1
@third: adc #40
        sta HROW
        clc
        adc #$80 - 2 * 40
@done:  clc
        lda HROW + 1
        inc HROW
        dec HROW
        rts

        table
h_lines:
        .byte h_LINES

        at HDOWN
        clc

        section basic

; HX, HY = the point that the cursor is on. Clobbers A and X.
        entry HFIND
        lda HROW
        asl a                   ; the carry is the last of bbb
        and #%11000000          ; aa * 80 has aa on top
        sta HY
        lda HROW + 1
        and #%00000011
        rol a
        asl a
        asl a
        asl a
        ora HY
        sta HY
        lda HROW + 1
        and #h_LINES
        lsr a
        lsr a
        ora HY
        sta HY
        ldx #$FF
        lda HMASK
        ora #$80                ; it is COLOR too, and 0 until something is plotted
@dot:   inx
        lsr a
        bcc @dot
        txa
        ldx #0
        stx HX + 1
        ldx #7                  ; dots to a column
@add:   clc
        adc HCOLUMN
        bcc @next
        inc HX + 1
@next:  dex
        bne @add
        sta HX
        php                     ; X is left with six columns and the dot
        sec
        sbc HCOLUMN
        tax
        plp
        lda HX
        rts
