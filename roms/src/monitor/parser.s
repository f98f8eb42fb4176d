; The Monitor's command line: a row of items, each a hex number or none, and then a character.
;
; The number goes to A2, and to A1 and A3 too unless MODE says that it continues a command.
; The character chooses a routine in commands.s, which gets A = MODE, X = 1 if there was a
; number, and Y = 0.

; GETNUM gives a character as (character EOR CODE_MASK) + CODE_OFFSET, and programs count on it.
CODE_MASK   = K_HIGH + '0'
CODE_OFFSET = $89
QUOTE_CODE  = <((K_QUOTE ^ CODE_MASK) + CODE_OFFSET)

; Merlin patches GETNUM in its copy if it finds a JMP in either of these bytes.
        at TOSUB - 4
        .byte 0, 0

mon_commands .set 0

.macro command character, routine
        .assert >(routine - 1) = >GO, error, "a command is outside its page"
        at CHRTBL + mon_commands
        .byte <(((character) ^ CODE_MASK) + CODE_OFFSET)
        at SUBTBL + mon_commands
        .byte <(routine - 1)
mon_commands .set mon_commands + 1
.endmacro

        command K_CTRL + 'B', XBASIC
        command K_CTRL + 'C', BASCONT
        command K_CTRL + 'E', REGZ
        command K_CTRL + 'K', INPORT2
        command K_HIGH + 'V', VERIFY    ; some disks take this byte of CHRTBL for a mark
        command K_CTRL + 'P', OUTPORT2
        command K_CTRL + 'Y', USRCMD
        command K_HIGH + 'G', GO
        command K_HIGH + 'I', SETINV
        command K_HIGH + 'L', LIST
        command K_HIGH + 'M', MOVE
        command K_HIGH + 'N', SETNORM
        command K_HIGH + 'S', SEARCH_COMMAND
        command K_QUOTE, QUOTE_COMMAND
        command K_HIGH + '!', MINI
        command K_HIGH + '<', LT
        command K_HIGH + '+', SETMODE
        command K_HIGH + '-', SETMODE
        command K_HIGH + '.', SETMODE
        command K_HIGH + ':', SETMODE
        command K_RETURN, CRMON
        command K_SPACE, BLANK
        command K_SPACE, BLANK  ; programs that search the table take it to have 23 places

        section monitor

; Read and obey command lines, for ever.
        anchor MONZ
        lda #K_HIGH + '*'
        anchor MONZ1
        sta PROMPT
        anchor MONZ2
        jsr GETLNZ
        jmp MONZ4

        entry MONZ4
        ldy #0
        sty MODE
        entry NXTITM
mon_next_item:
        jsr GETNUM
        sty YSAV
        ldy #mon_commands - 1
@try:   cmp CHRTBL,y
        beq @found
        dey
        bpl @try
        jmp MON
@found: jsr TOSUB
        ldy YSAV
        jmp mon_next_item

; In: Y = the command's place in the tables. The command gets A = MODE, which is cleared.
        anchor TOSUB
        lda #>GO
        pha
        lda SUBTBL,y
        pha
        lda MODE

; Out: Y = 0.
        anchor ZMODE
        ldy #0
        sty MODE
        anchor RTS6
        rts

; In: Y = offset in IN. Out: A2 = the number; X = 1 if it had digits, else 0; Y is past the
; character that ended it, and A holds that character coded as in CHRTBL.
        anchor GETNUM
        ldx #0
        stx A2L
        stx A2H
        jmp NXTCHR

; Shift A's low nibble into A2, and unless MODE is set, copy that to A1 and A3. Then NXTCHR.
        entry DIG
mon_digit:
        .repeat 4
        asl A2L
        rol A2H
        .endrepeat
        and #$0F
        ora A2L
        sta A2L
        ldx MODE
        bne @more
        sta A1L
        sta A3L
        lda A2H
        sta A1H
        sta A3H
@more:  ldx #1
        entry NXTCHR
        jsr mon_next_character
        eor #CODE_MASK
        cmp #10
        bcc mon_digit
        adc #CODE_OFFSET - 1    ; with the carry, takes A to F up to $FA to $FF
        cmp #$FA
        bcs mon_digit
        cmp #QUOTE_CODE
        rts

; Out: A = the character at IN,Y as a capital; Y is past it; carry clear.
        entry UPMON
mon_next_character:
        lda IN,y
        iny
        to_capital
        clc
        rts

        section monitor_far
        cold_entry MON, MONZ
        cld
        lda #K_BELL
        jmp far_cout
