; Adding lines to the program and taking them out. Any change clears the variables.

        section basic_far

; Put the numbered line in IN into the program, in place of any with its number.
; A number alone only deletes. In: TXTPTR is on the first digit. Goes to the prompt.
edit_line:
        jsr CHRGOT
        jsr1 read_line_number
        bit LOCK
        bpl @unlocked
        jmp1 run_program
@unlocked:
        jsr tokenise
        sty COUNT
        jsr1 find_line
        bcc @insert
        ldy #LINE_LINK
        lda (LOWTR),y
        sta INDEX
        iny
        lda (LOWTR),y
        sta INDEX + 1
        jsr cut_text
        jsr link_lines         ; in case there is no room for the new line
@insert:
        lda IN
        beq edited
        jsr insert_line
edited: jsr variables_follow_program
relink: jsr link_program
        jmp1 clear_and_prompt

; The same, but the variables stay.
link_and_prompt:
        jsr link_program
        jmp1 prompt

; PRGEND = VARTAB, since a loader may have set only that; then link_lines.
link_program:
        lda VARTAB
        sta PRGEND
        lda VARTAB + 1
        sta PRGEND + 1

; Make every link point to the next line. Keeps LOWTR.
link_lines:
        lda TXTTAB
        ldx TXTTAB + 1
@line:  sta INDEX
        stx INDEX + 1
        ldy #LINE_LINK + 1
        lda (INDEX),y
        beq @done
        ldy #LINE_TEXT
@scan:  iny
        beq @done               ; no line is so long: this is not a program
        lda (INDEX),y
        bne @scan
        tya
        sec
        adc INDEX
        bcc @link
        inx
@link:  pha
        txa
        ldy #LINE_LINK + 1
        sta (INDEX),y
        pla
        dey
        sta (INDEX),y
        jmp @line
@done:  rts

; Make room at LOWTR for COUNT bytes, and fill it with line LINNUM from IN.
insert_line:
        jsr variables_follow_program
        jsr1 forget_variables
        clc
        lda PRGEND
        sta HIGHTR
        adc COUNT
        sta HIGHDS
        lda PRGEND + 1
        sta HIGHTR + 1
        adc #0
        sta HIGHDS + 1
        jsr1 open_gap_to_highds
        lda STREND
        sta PRGEND
        lda STREND + 1
        sta PRGEND + 1
        ldy COUNT
@text:  lda IN - LINE_TEXT - 1,y
        dey
        sta (LOWTR),y
        cpy #LINE_TEXT
        bne @text
@number:
        dey
        lda a:LINNUM - LINE_NUMBER,y
        sta (LOWTR),y
        cpy #LINE_NUMBER
        bne @number
        dey
        tya                     ; any link but zero will do until relink
        sta (LOWTR),y
        rts

; Take out the program's text from LOWTR up to INDEX. Keeps LOWTR; clobbers DEST.
cut_text:
        ldy INDEX               ; Y becomes the source's low byte
        sec
        lda LOWTR
        sbc INDEX
        sta DEST
        lda LOWTR + 1
        sbc #0
        sta DEST + 1
        lda #0
        sta INDEX
@test:  cpy PRGEND
        bne @byte
        lda INDEX + 1
        cmp PRGEND + 1
        bcs @moved
@byte:  lda (INDEX),y
        sta (DEST),y
        iny
        bne @test
        inc DEST + 1
        inc INDEX + 1
        bne @test
@moved: tya
        clc
        adc DEST
        sta PRGEND
        lda #0
        adc DEST + 1
        sta PRGEND + 1
        rts

; VARTAB = PRGEND, which undoes LOMEM:.
variables_follow_program:
        lda PRGEND
        sta VARTAB
        lda PRGEND + 1
        sta VARTAB + 1
        rts

; DEL first,last
delete_lines:
        bcc @first
        jmp1 syntax_error
@first: jsr1 read_line_number
        jsr1 find_line
        lda LOWTR
        pha
        lda LOWTR + 1
        pha
        jsr1 expect_comma
        jsr1 read_line_number
        inc LINNUM
        bne @last
        inc LINNUM + 1
@last:  jsr1 find_line
        lda LOWTR
        sta INDEX
        ldx LOWTR + 1
        stx INDEX + 1
        pla
        sta LOWTR + 1
        pla
        sta LOWTR
        jsr variables_follow_program
        lda INDEX
        cmp LOWTR
        txa
        sbc LOWTR + 1
        bcs @cut
        far_rts
@cut:   jsr cut_text
        jmp edited
