; The mini-assembler. A line is "300:LDA #$C1", or " LDA #C1" to go on at PCL.
;
; It tries each opcode in turn until the disassembler's name and format for one fit the line.
; A zero-page form has a lower opcode than its absolute one, so it is chosen where it can be.

asm_opcode   = A4L
asm_expected = YSAV1

; Store the line in IN at PCL, and replace it on the screen by its listing; or else print "ERR".
; Clobbers A, X, Y, A2 and A4L.
asm_line:
        ldy #0
        sty asm_opcode
        sty YSAV
        jsr asm_number
        beq @try
        lda #K_HIGH + ':'
        jsr asm_expect
        bne @try                ; there is no address, though ADC starts like one
        sty YSAV
        lda A2L
        sta PCL
        lda A2H
        sta PCH
@try:   jsr asm_match
        bcs @store
        inc asm_opcode
        bne @try
        jsr print_error
        lda #K_BELL
        jmp far_cout
@store: ldy LENGTH
        beq @opcode
@operand:
        lda A2L - 1,y
        sta (PCL),y
        dey
        bne @operand
@opcode:
        lda asm_opcode
        sta (PCL),y
        jsr_near UP
        jsr_near CLREOL
        jsr_near UP
        jmp dis_step

; Out: carry set if the line from YSAV on is asm_opcode; A2 = its operand.
asm_match:
        lda asm_opcode
        sta FORMAT
        jsr dis_describe
        tax
        ldy YSAV
        .repeat 3, index
        lda dis_names + index,x
        jsr asm_expect
        bne asm_no
        .endrepeat

        ldx #0
@sign:  lda dis_signs,x
        and FORMAT
        beq @next
        cpx #DOLLAR_SIGN
        beq @number
        lda dis_signs + 1,x
        jsr asm_expect
        bne asm_no
@next:  inx
        inx
        cpx #SIGNS_SIZE
        bcc @sign
@end:   lda #K_RETURN
        jsr asm_expect
        bne asm_no
        rts

@number:
        jsr asm_number
        beq asm_no
        ldx #DOLLAR_SIGN
        lda FORMAT
        cmp #F_BRANCH
        beq @target
        lsr a
        bcc @next
        lda A2H
        beq @next
        bne asm_no

@target:
        lda A2L                 ; a branch counts from the next instruction
        clc
        sbc PCL
        sta A2L
        lda A2H
        sbc PCH
        sta A2H
        lda A2L
        bne @near
        dec A2H
@near:  dec A2L
        bpl @reach
        inc A2H
@reach: lda A2H
        beq @end
asm_no: clc
        rts

; Read the hex number at IN,Y into A2. Out: X = how many digits it has; Z set if none.
asm_number:
        ldx #0
        stx A2L
        stx A2H
        jsr asm_next
@digit: eor #K_HIGH + '0'
        cmp #10
        bcc @shift
        sbc #('A' ^ '0') - 10
        cmp #10
        bcc @done
        cmp #16
        bcs @done
@shift:
        .repeat 4
        asl A2L
        rol A2H
        .endrepeat
        ora A2L
        sta A2L
        inx
        jsr asm_character
        jmp @digit
@done:  dey
        txa
        rts

; Step Y over spaces, dollar signs and one character. Out: Z and the carry set if that is A.
asm_expect:
        sta asm_expected
        jsr asm_next
        cmp asm_expected
        rts

; Out: A = the next character that is no space or dollar sign; Y is past it.
asm_next:
        jsr asm_character
        cmp #K_SPACE
        beq asm_next
        cmp #K_HIGH + '$'
        beq asm_next
        rts

; Out: A = the character at IN,Y as a capital; Y is past it.
asm_character:
        lda IN,y
        iny
        to_capital
        rts
