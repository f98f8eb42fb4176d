; Signs and comparison.

        section basic_both

; Out: A = 1, 0 or $FF as FAC is above, at or below zero, with N and Z to match;
; the carry is set by $FF and cleared by 1.
        entry SIGN
f_sign:
        lda FAC
        beq f_signed
f_sign_of_fac:
        lda FACSIGN
        entry SIGNA
f_sign_of_a:
        cmp #$80
        ora #$7F
        bmi f_signed
        lda #1
f_signed:
        rts

; FAC = 1, 0 or -1 by its sign. Clobbers A, X and Y.
        entry SGN
        jsr f_sign
        jmp f_float_byte

; FAC = ABS(FAC).
        entry ABS
        lsr FACSIGN
        rts

; FAC = -FAC; zero stays as it is. Clobbers A.
        entry NEGOP
f_change_sign:
        lda FAC
        beq @done
        lda #$FF
        eor FACSIGN
        sta FACSIGN
@done:  rts

; Compare FAC with (Y,A). FACEXT rounds the last byte of FAC alone.
; Out: A = 1, 0 or $FF as FAC is greater, equal or less, with N and Z to match; X = that
; number's exponent; Y = the place of the last byte compared, at least 1. Clobbers FCOMPARED.
        entry FCOMP
f_compare:
        sty FCOMPARED + 1
        sta FCOMPARED
        ldy #0
        entry FCOMPY
        lda (FCOMPARED),y
        iny
        tax
        beq f_sign
        lda (FCOMPARED),y
        eor FACSIGN
        bmi f_sign_of_fac
        cpx FAC
        bne @differ
        ldx #0
        lda #$80
        ora (FCOMPARED),y
@byte:  cmp FAC + 1,x
        bne @bytes_differ
        iny
        lda (FCOMPARED),y
        inx
        cpx #3
        bcc @byte
        ldx #$7F
        cpx FACEXT              ; borrow one if FAC rounds up
        ldx FAC
        sbc FAC + 4
        beq @done
@bytes_differ:
        ldx FAC
@differ:
        ror a                   ; the carry is set if FAC is nearer to zero
        eor FACSIGN
        jmp f_sign_of_a
@done:  rts

        at FCOMPI
        ldy #0
        at SIGNFAC
        lda FACSIGN
