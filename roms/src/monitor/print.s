; Printing through the output hook: characters, spaces and hex.

        section monitor

; Clobber A. Keep X and Y.
        anchor PRNTYX
        tya
        anchor PRNTAX
        jsr PRBYTE
        anchor PRNTX
        txa
        jmp PRBYTE

; Out: X = 0. Clobber A.
        anchor PRBLNK
        ldx #3
        anchor PRBL2
        lda #K_SPACE
        anchor PRBL3
        jsr COUT
        dex
        anchor PRBL4
        jne PRBL2
        rts

; Out: Y = 0. Clobber A; PRA1 clobbers X too.
        entry PRA1
        ldx #A1L

; PRYX2 of the pointer at X in the zero page.
print_pointer:
        ldy 1,x
        lda 0,x
        tax
        jmp PRYX2

        anchor PRYX2
        jsr CROUT
        anchor PRYX3
        jsr PRNTYX
        ldy #0
        anchor PRDASH
        lda #K_HIGH + '-'
        jne COUT
        always

; Print "=" and A in hex. Clobbers A.
        section monitor_far
        cold_entry PREQUAL, PRBYTE
print_equals:
        pha
        lda #K_HIGH + '='
        jsr far_cout
        pla
        rts

; Clobbers A.
        cold_entry PRERR, BELL
print_error:
        tya
        pha
        ldy #.strlen("ERR")
@letter:
        lda print_error_backwards - 1,y
        jsr far_cout
        dey
        bne @letter
        pla
        tay
        rts

print_error_backwards:
        high_text "RRE"

        section monitor_high

; Clobber A.
        anchor BELL
        lda #K_BELL
        anchor BELL3
        jmp (CSWL)

; Clobbers A, Y.
        anchor CROUT1
        jsr CLREOL

; Out: A = Return.
        anchor CROUT
        lda #K_RETURN
        jne COUT
        always

; Clobber A.
        anchor PRBYTE
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr PRHEXZ
        pla
        anchor PRHEX
        and #$0F
        anchor PRHEXZ
        cmp #10
        bcc @digit
        adc #'A' - '9' - 2
@digit: adc #K_HIGH + '0'

; In: A = a character. The hook keeps X and Y.
        anchor COUT
        jmp (CSWL)
