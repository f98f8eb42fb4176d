; Routines that programs rely on to the cycle: the paddles, the bell and WAIT.

BELL_PAUSE = 64                 ; for WAIT: 0.01 s, so that two beeps sound as two

; A paddle's timer runs 11 cycles for each step of its position.
; In: X = paddle. Out: Y = 0 to 255. Clobbers A.
        at PREAD
        lda PTRIG
        at PREAD4
        nop
        nop
        ldy #0
        at PREAD2
        lda PADDL0,x
        bpl RTS2D
        iny
        bne PREAD2
        dey
        at RTS2D
        rts

; Out: A = 0; carry set. With the JSR it takes 13 cycles, and 5 k + 11 for each k from A down to 1.
        at WAIT
        nop
        at WAIT2
        jmp mon_wait

        section monitor_high

; It takes k and k - 1 together, in 10 k + 17 cycles. Either way out is 4 cycles short, which
; pays for the way in.
        timed
mon_wait:
        sec
        sbc #1
        beq @last
        pha
@spin:  nop                     ; 10 cycles, k - 1 times
        bit LOC0
        sbc #1
        bne @spin
        nop
        nop
        nop
        pla
        sbc #1
        beq @done
        nop
        jmp mon_wait
@last:  nop                     ; k = 1 alone
        beq @done
@done:  rts

; Out: Y = 0, if it beeped. Clobber A.
        anchor CHKBELL
        cmp #K_BELL
        jne RTS3
        anchor BELL1
        lda #BELL_PAUSE
        anchor BELL1_1
        jsr WAIT
        anchor BELL1_2
        ldy #BELL_CLICKS
        jmp BELL2

        entry BELL2
        timed
        tone
        rts

        anchor RTS2B
        rts
