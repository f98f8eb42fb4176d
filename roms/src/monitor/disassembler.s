; The disassembler's entry points. decoder.s and listing.s, in the second bank, do the work.

        section monitor

; Out: as INSDS2. Clobber X.
        entry INSDS1
        ldx #PCL
        jsr print_pointer
        jmp INSDS1_1

        anchor INSDS1_0
        jsr PRYX2
        anchor INSDS1_1
        jsr PRBLNK
        anchor INSDS1_2
        lda (PCL,x)

; In: A = opcode. Out: FORMAT; LENGTH; Y = 0. Clobbers A.
        anchor INSDS2
        sta FORMAT
        jmp_internal TO_DECODE

; Out: as dis_list.
        anchor INSTDSP
        jsr INSDS1
        anchor INSTDSP2
        lda (PCL),y
        sta FORMAT
@byte:  iny
        lda (PCL),y
        sta dis_operand,x
        inx
        cpx #2
        bcc @byte
        lda #0                  ; for Z
        clc
        jmp_internal TO_LIST

; Out: X = the number that was added.
        anchor PCADJ
        sec
        anchor PCADJ2
        lda LENGTH
        anchor PCADJ3
        ldy PCH
        tax
        jpl PCADJ4
        dey
        anchor PCADJ4
        adc PCL
        jcc RTS2
        iny
        anchor RTS2
        rts

; In: A = how many. Out: PCL is past the last instruction. Clobbers A, X, Y.
        section monitor_far
        cold_entry LIST2
dis_list_some:
        pha
        jsr dis_step
        pla
        sec
        sbc #1
        bne dis_list_some
        rts

; Print the instruction at PCL, and step over it. Clobbers A, X, Y.
dis_step:
        jsr_near INSTDSP
        jsr_near PCADJ
        sta PCL
        sty PCH
        rts
