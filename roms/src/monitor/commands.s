; The Monitor's commands, but for those in ranges.s. parser.s says what each one gets.

LISTED_AT_ONCE = 20

QUOTE_COMMAND  = MINI - 3       ; a command must start in GO's page
SEARCH_COMMAND = MINI + 3
SUM_COMMAND    = XAMPM + 3

        section monitor

; A Return alone on its line shows the next bytes.
        anchor BL1
        dec YSAV
        jeq XAM8

; A space or a Return ends the item before it.
        anchor BLANK
        dex
        jmi SETMDZ
        jmp mon_end_number

; MODE = the character before YSAV. Clobbers A, Y.
        anchor SETMODE
        ldy YSAV
        lda IN - 1,y
        anchor SETMDZ
        sta MODE
        anchor IDROUTINE
        rts

; Out: A4 and A5 = A2, or their low bytes alone if X is 0; X = $FF. Clobbers A.
        anchor LT
        ldx #1
        anchor LT2
        txa
        beq @low
        lda A2H
        sta A4H
        sta A5L + 1
@low:   lda A2L
        sta A4L
        sta A5L
        ldx #$FF
        rts

; In: X as for A1PC. Out: as LIST2.
        anchor LIST
        jsr A1PC
        anchor LIST1
        lda #LISTED_AT_ONCE
        jmp LIST2

; Out: X = $FF if it was not 0. Clobbers A.
        anchor A1PC
        txa
        jeq A1PCRTS
        lda A1H
        sta PCH
        lda A1L
        sta PCL
        ldx #$FF
        anchor A1PCRTS
        rts

        anchor XBASIC
        jmp BASIC_COLD
        anchor BASCONT
        jmp BASIC_WARM

; In: X as for A1PC. The routine gets the saved registers, and returns to the caller.
        anchor GO
        jsr A1PC
        anchor GO2
        jsr RESTORE
        anchor GO3
        jmp (PCL)

        entry USRCMD, USRADR

; Finish the last item, drop the return address and go to the prompt.
        anchor CRMON
        jsr BL1
mon_end_line:
        pla
        pla
        jne MONZ

; There is no tape.
        anchor READ
        rts
        anchor HEADR
        rts
        anchor WRITE
.if .not MODEL_IIC
        nop                     ; programs take an RTS here for a IIc
.endif
        rts

; In: A = the mode in which the number was read.
mon_end_number:
        cmp #K_HIGH + ':'
        jne XAMPM

; Store A2L at A3, and step that. In: A = the mode to keep; Y = 0. Clobbers A.
        anchor STOR
        sta MODE
        lda A2L
        sta (A3L),y
        inc A3L
        jne RTS5
        inc A3H
        anchor RTS5
        rts

; Add for "+" and subtract for "-", which are the odd modes.
        anchor XAMPM
        lsr a
        jcc XAM
        jmp SUM_COMMAND

; Assemble lines until an empty one.
        entry MINI
mon_assemble:
        lda #K_HIGH + '!'
        sta PROMPT
        jsr GETLNZ
        txa
        jeq mon_end_line
        jsr_internal TO_ASSEMBLE
        jmp mon_assemble

        section monitor_far

; 'A stands for the code of A.
        cold_entry QUOTE_COMMAND, mon_end_number
        ldy YSAV
        inc YSAV
        ldx IN,y
        stx A2L
        ldy #0
        rts

; In: A = half of "+" or "-". Prints the low byte of A1 plus or minus A2.
        cold_entry SUM_COMMAND, PRBYTE
        cmp #(K_HIGH + '-') / 2
        lda A1L
        bcs @minus
        adc A2L
        jmp print_equals
@minus: sbc A2L
        jmp print_equals
