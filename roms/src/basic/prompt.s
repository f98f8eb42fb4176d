; The "]" prompt, and reading the keyboard.

BASIC_PROMPT = ']' | $80
NO_PROMPT    = $80      ; a character that prints as nothing

        section basic

; CLEAR, then the prompt.
clear_and_prompt:
        jsr rewind_and_clear

; Read lines. One that starts with a number edits the program; any other is run.
        entry RESTART
prompt: jsr print_return
        ldx #BASIC_PROMPT
        entry PROMPTX
        jsr read_line_after
        entry OBEYLINE
        sty TXTPTR + 1
        stx TXTPTR
        lsr ERRFLG
        jsr CHRGET
        tax
        beq prompt
        lda #DIRECT_MODE
        sta CURLIN + 1
        bcc @numbered
        jsr far_tokenise
        tsx
        stx REMSTK
        jmp start_statement
@numbered:
        jmp far_edit_line

; Print "?", then INLIN.
        entry ASKLINE
ask_for_line:
        jsr OUTQST
        jmp INLIN

; Read a line into IN as ASCII, ended by zero. In: X = the prompt, or from CUTLINE, the length.
; Out: as end_line, with the carry set if the line was cut to LONGEST_LINE.
        entry INLINX
read_line_after:
        stx PROMPT
        jsr GETLN
        entry CUTLINE
        cpx #LONGEST_LINE
        jsr end_line
        bcc @done
        sta IN + LONGEST_LINE
@done:  rts

; Make the X characters in IN ASCII, and end them with a zero.
; Out: Y (high), X (low) = IN - 1; A = 0. Keeps the carry.
        entry GDBUFS
end_line:
        ldy #0
        inx
        jmp @count
@strip: lda IN,y
        and #$7F
        sta IN,y
        iny
@count: dex
        bne @strip
        txa
        sta IN,y
        ldx #<(IN - 1)
        ldy #>(IN - 1)
        rts

; Wait for a key. Out: A = its ASCII code.
        entry INCHR
read_key:
        jsr RDKEY
        and #$7F
        rts
