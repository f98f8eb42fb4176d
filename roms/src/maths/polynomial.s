; Polynomials, by Horner's rule. (Y,A) is a byte that gives the degree, then
; the packed coefficients, highest power first.
; All clobber A, X, Y, ARG, FTEMP2, FTERMS and FSERIES.

        far_entry POLYODD, f_odd_polynomial
        far_entry POLY, f_polynomial

; FAC = FAC * P(FAC * FAC).
; Out: FTEMP1 = the argument.
f_odd_polynomial:
        sty FSERIES + 1
        sta FSERIES
        jsr f_store_temp1
        jsr @times_x
        jsr f_horner
@times_x:
        jmp_with f_multiply, FTEMP1

; FAC = P(FAC).
f_polynomial:
        sty FSERIES + 1
        sta FSERIES
f_horner:
        jsr f_store_temp2
        lda (FSERIES),y
        sta FTERMS
        lda #1
        jsr @step
        jsr f_load
        inc FTERMS
        bne @count
@term:  jsr_with f_multiply, FTEMP2
        lda #5
        jsr @step
        jsr f_add
@count: dec FTERMS
        bne @term
        lda #FTEMP2             ; programs find these
        ldy #0
        rts
@step:  clc                     ; (Y,A) = FSERIES = FSERIES + A
        adc FSERIES
        clv                     ; or V would tell where the linker has put the series
        sta FSERIES
        bcc @stepped
        inc FSERIES + 1
@stepped:
        ldy FSERIES + 1
        rts
