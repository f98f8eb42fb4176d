; LOG and EXP, by way of base two. All clobber what POLYODD does.

        far_entry LOG, f_logarithm
        far_entry EXP, f_exponential

        section basic_far

; FAC = LOG(FAC).
f_logarithm:
        jsr f_log2
        jmp_with f_multiply, CON_LOG_TWO

; FAC = its logarithm to base two, which is exact for a power of two.
; With FAC = m * 2^e and m near 1, that is e plus a series in (m - 1) / (m + 1).
f_log2: jsr f_sign
        cmp #1
        beq @positive
        jmp1 IQERR
@positive:
        lda FAC
        ldx #f_BIAS
        ldy FAC + 1
        cpy #181                ; 256 * SQR(.5): below that, double m
        bcs @near_one
        inx
@near_one:
        stx FAC
        sbc #f_BIAS             ; the carry is clear if m was doubled
        pha
        lda #<-1
        jsr f_add_byte
        jsr f_store_temp1
        lda #2
        jsr f_add_byte
        jsr_with f_divide, FTEMP1
        jsr_with f_odd_polynomial, f_log2_series
        pla
        jsr f_add_byte
        rts

; FAC = EXP(FAC).
f_exponential:
        jsr f_to_base_two
        jsr f_exp2
        jsr f_end_power
        bvc @done
        sec
@done:  rts

; Round the result of a power.
; Out: A and Y = 0; X = 0 for zero or a power of two, else FAC; V if it is under a half; C clear.
f_end_power:
        jsr f_round
        ldx FAC
        beq @plain
        lda FAC + 1
        asl a
        .repeat 3, n
        ora FAC + 2 + n
        .endrepeat
        tax
        beq @size
        ldx #FAC
@size:  lda FAC
        bmi @plain
        bit @small
        bvs @end
@plain: clv
@end:   clc
        lda #0
        tay
@small: rts                     ; its opcode has bit 6 set

; FAC = 2 ^ FAC: a series for the fraction, with the whole part added to its exponent.
f_exp2: lda FACSIGN
        ldx FAC
        cpx #f_BIAS + 8
        bcc @split
        asl a
        bcc @overflow
        jmp f_zero
@split: pha
        jsr f_split
        tax
        pla
        bpl @series
        txa                     ; -(n + f) = -n - 1 + (1 - f)
        eor #$FF
        pha
        lda #1
        jsr f_add_byte
        pla
        tax
@series:
        txa
        eor #$80                ; the whole part, in excess 128
        pha
        jsr_with f_polynomial, f_exp2_series
        lda FAC
        and #<~f_BIAS           ; the series gives 1 to 2, so this is 1 or 2
        sta FAC
        pla
        clc
        adc FAC
        bcs @overflow
        sta FAC
        rts
@overflow:
        jmp f_overflow

; FAC = FAC / LOG(2). CON_LOG2_E is short by one part in 2^33, which is made up here.
f_to_base_two:
        jsr_with f_multiply, CON_LOG2_E
        lda FAC + 1
        lsr a
        adc FACEXT
        sta FACEXT
        bcc @done
        jmp f_round_up
@done:  rts
