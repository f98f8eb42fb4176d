; The entry points that need code of their own. The others are marked where they lead.

        section basic

; Unlike the interpreter's own conversions, these go through QINT, for what that leaves.
        entry MAKINT
        jsr evaluate_number
        entry AYPOSINT
        lda FAC
        beq whole_number
        lda FACSIGN
        bmi not_whole
        entry AYINT
whole_number:
        lda FAC
        cmp #EXPONENT_WORD
        bcs not_whole
        jmp f_fix_with_fraction
not_whole:
        jmp illegal_quantity

; The evaluator's own ways to a number and a string are quicker, and leave other registers.
        entry OPERAND
        jsr CHRGET
        bcc @number
        cmp #ASCII_QUOTE
        beq read_quoted
        cmp #T_SGN
        bcc @other
        cmp #T_LEFT
        bcs @other
        jsr operand
        bit VALTYP
        rts
@other: jmp operand
@number:
        ldx #0
        stx VALTYP
        jmp f_parse

        entry STRTXT
read_quoted:
        jsr read_string
        tya
        clv
        clc
        rts

; The carry tells whether the last character was at least a quote.
        entry REMN
        jsr measure_line
        tya
        beq @done
        dey
        lda (TXTPTR),y
        iny
        cmp #ASCII_QUOTE
@done:  txa
        rts

; V is bit 6 of FACSIGN.
        entry DATAN
        bit FACSIGN
        jmp measure_statement

        at LINGET
        ldx #0                  ; programs know Applesoft by this operand
        section basic
        entry LINGET + 2
read_line_number_keeping_y:
        sty COUNT
        jsr read_line_number
        ldy COUNT
        ldx #0
        jmp CHRGOT

        entry FRETMS
        jsr pop_temporary
        bne :+
        lda LASTPT
        ldy #0
:       sec
        rts

        entry GARBAG
        jsr far_collect_garbage
        lda STREND
        ldx STREND + 1
        ldy #0
        rts

; Programs know Applesoft by where these two lead, and by this byte.
        entry COLDSTART, INITBASIC
        entry WARMSTART, RESTART
        at $DD8E
        .byte $20

; These lie too close to the next for a jump, and run on into it.
        at MEMERR
        ldx #ERR_OUT_OF_MEMORY
        at REPROMPT
        ldx #BASIC_PROMPT
        at INLIN
        ldx #NO_PROMPT
        at OUTQST
        lda #'?'
        at CHKNUM
        clc
        .byte BIT_ZP_OPCODE
        at CHKSTR
        sec
        at CHKCOM
        lda #','
        at STRLIT
        ldx #ASCII_QUOTE
        at BUFFERAXY
        lda #0
        at BUFFERXY
        ldx #<(IN - 1)
        at BUFFERY
        ldy #>(IN - 1)
        at NEXTINT
        jsr CHRGET
        at DO_NEW
        bne RTS_D696
        at DO_CLEAR
        bne RTS_D696
        at DO_CONT
        bne ends_with_more

; These need no routine.
        at CONTINUE + 3
ends_with_more:                 ; the statement loop finds the stray character
        rts
        at POPRTS
        pla
        pla
        rts
        at SETDATA
        sta DATPTR
        sty DATPTR + 1

.macro just_rts address
        at address
        rts
.endmacro

        just_rts RTS_D552
        just_rts RTS_D696
        just_rts RTS_D857
        just_rts RTS_D9A2
        just_rts RTS_DB02
        just_rts RTS_F600
        just_rts RTS_F6F5
