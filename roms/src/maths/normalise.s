; Keeping FAC in shape: shifting, normalising, rounding, and the ends of its range.

        section basic_both

; Shift FAC's mantissa up until its top bit is set. FAC becomes 0 if its
; exponent runs out, or if only FACEXT holds any bits.
; Out: as f_normalised, with X = the top byte that was not zero.
f_normalise:
        lda FAC + 1
        tax
        bmi f_normalised
        beq f_normalise_bytes
@bit:   dec FAC
        beq f_vanish
        asl FACEXT
        rol FAC + 4
        rol FAC + 3
        rol FAC + 2
        rol a
        bpl @bit
        sta FAC + 1

; Out: A, N and Z = FAC's exponent; C if that is 0, and V if it is f_BIAS; Y = 0. Keeps X.
f_normalised:
        ldy #0
        tya
        sec
        sbc FAC
        lda FAC
        rts

; f_normalise by whole bytes, for a top byte of zero.
f_normalise_bytes:
        ldy #3                  ; the most that may move
@byte:  lda FAC
        sec
        sbc #8
        bcs @lower
        lda #0
@lower: sta FAC
        .repeat 3, n
        lda FAC + 2 + n
        sta FAC + 1 + n
        .endrepeat
        lda FACEXT
        sta FAC + 4
        stx FACEXT
        lda FAC + 1
        bne f_normalise_any
        dey
        bne @byte
        beq f_vanish

; f_normalise, for an exponent that may be 0.
        entry NORMAL_FAC
f_normalise_any:
        lda FAC
        bne f_normalise
        jsr f_normalise
f_vanish:
        jsr f_zero
        beq f_normalised

; NORMAL_FAC, after COMPLEMENT if the carry is clear.
        at SIGNNORM
        bcs NORMAL_FAC
        jsr COMPLEMENT
        section basic_both

; FAC = 0.
; Out: A = 0, with Z set.
        entry ZEROFAC
f_zero:
        lda #0
        sta FACSIGN
        sta FAC
        rts

; Raise ?OVERFLOW ERROR.
        entry OVERFLOW
f_overflow:
        ldx #ERR_OVERFLOW
        jmp ERROR

; Shift a mantissa down.
; In: X = FAC or ARG; A = its extension; Y = the number of places.
; Out: A = the new extension; Y = 0, with Z set; carry clear.
f_shift_down:
        cpy #8
        bcc @bits
@byte:  lda 4,x
        pha
        .repeat 3, n
        lda 3 - n,x
        sta 4 - n,x
        .endrepeat
        lda #0
        sta 1,x
        tya
        sbc #8
        tay
        pla
        cpy #8
        bcs @byte
        bcc @bits
@bit:   lsr 1,x
        ror 2,x
        ror 3,x
        ror 4,x
        ror a
@bits:  dey
        bpl @bit
        iny
        clc
        rts

; Round FAC to 32 bits, halves away from zero, and clear FACEXT.
; Out: carry set if it was rounded up; zero keeps the carry. Clobbers A.
f_round:
        lda FAC
        beq @clear
        lda #0
        asl FACEXT
        bcc @clear
        jsr f_round_up
@clear: sta FACEXT
        rts

; The same for programs: FACEXT only moves up a bit, so that to store the number rounds it
; again. Out: A = the exponent that it had.
        entry RNDB
        lda FAC
        beq f_rounded
        asl FACEXT
        bcc f_rounded

; Add one to the last of FAC's 32 bits. Keeps A, X and Y.
f_round_up:
        jsr f_increment
        bne f_rounded
        sec
        jmp f_take_carry

; Add one to FAC+1 (high) to FAC+4. Out: N and Z by the last byte that changed. Clobbers FSCRATCH.
f_increment:
        inc FAC + 4
        bne f_rounded
        stx FSCRATCH
        ldx #3
@carry: inc FAC,x
        bne @added
        dex
        bne @carry
@added: php
        ldx FSCRATCH
        plp
f_rounded:
        rts
