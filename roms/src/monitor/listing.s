; Printing an instruction, from the second bank.

; INSTDSP, after the address. In: FORMAT = the opcode; dis_operand.
; Out: LENGTH; X = 0 and Y = $FF, or a branch's target; dis_operand = 0. Clobbers A.
dis_list:
        lda FORMAT
        jsr dis_hex
        jsr dis_describe
        pha
@byte:  jsr dis_space
        cpy LENGTH
        bcs @none
        lda a:dis_operand,y
        jsr dis_hex
        jmp @after
@none:  jsr dis_space
        jsr dis_space
@after: iny
        cpy #2
        bcc @byte
        jsr dis_space
        jsr dis_gap

        pla
        tay
        ldx #3
@letter:
        lda dis_names,y
        jsr far_cout
        iny
        dex
        bne @letter
        jsr dis_gap

        ldy #0
@sign:  lda dis_signs,x
        and FORMAT
        beq @next
        lda dis_signs + 1,x
        jsr far_cout
        cpx #DOLLAR_SIGN
        bne @next
        lda FORMAT
        cmp #F_BRANCH
        beq @target
        ldy LENGTH
@value: lda a:dis_operand - 1,y
        jsr dis_hex
        dey
        bne @value
@next:  inx
        inx
        cpx #SIGNS_SIZE
        bcc @sign
        ldx #0
        dey
@done:  lda #0
        sta dis_operand
        sta dis_operand + 1
        rts

@target:
        ldy PCH
        lda dis_operand
        bpl @add
        dey
@add:   clc
        adc PCL
        bcc @past
        iny
@past:  clc
        adc #2                  ; a branch counts from the next instruction
        bcc @print
        iny
@print: tax
        tya
        jsr dis_hex
        txa
        jsr dis_hex
        jmp @done

; Print three spaces; print one; print A in hex. They clobber A.
dis_gap:
        jsr dis_space
        jsr dis_space
dis_space:
        lda #K_SPACE
        jmp far_cout

dis_hex:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr @digit
        pla
        and #$0F
@digit: cmp #10
        bcc @print
        adc #'A' - '9' - 2
@print: adc #K_HIGH + '0'
        jmp far_cout
