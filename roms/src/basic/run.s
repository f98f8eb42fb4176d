; The statement loop, and starting and stopping it: RUN, END, STOP, CONT, Ctrl-C, TRACE.
;
; ProDOS's BASIC.SYSTEM keeps TRACE on. It knows the "#" before a statement by
; the return address of the JSR at TRACED, and comes back in at EXECUTE.

; Step from the zero that ends a line to the byte before the next line's text.
        at NEWSTT - 32
enter_line:
        ldy #1 + LINE_LINK + 1
        lda (TXTPTR),y
        beq @no_more
        iny
        lda (TXTPTR),y
        sta CURLIN
        iny
        lda (TXTPTR),y
        sta CURLIN + 1
        lda TXTPTR
        clc
        adc #LINE_TEXT
        sta TXTPTR
        bcc start_statement
        inc TXTPTR + 1
        bcs start_statement
@no_more:
        jmp prompt

        entry NEWSTT,  run_on
        entry NEWSTT3, check_keyboard
        entry NEWSTT6, note_place

; Run from the end of the statement at TXTPTR.
        at NEWSTT6 + 3
run_on: tsx
        stx REMSTK
check_keyboard:
        lda KBD
        cmp #ASCII_BREAK | $80
        beq interrupted
note_place:
        ldx CURLIN + 1
        inx
        beq @look
        lda TXTPTR + 1
        sta OLDTEXT + 1
        lda TXTPTR
        sta OLDTEXT
@look:  ldy #0
        lda (TXTPTR),y
        beq enter_line
        cmp #':'
        beq start_statement
        jmp syntax_error
interrupted:
        jmp TAKEBRK

; Run from the statement after TXTPTR.
        at NEXTSTMT
start_statement:
        bit TRCFLG
        bpl untraced
        ldy CURLIN + 1
        iny
        beq untraced
        lda #'#'
        .assert * = TRACED, error, "the statement loop has moved"
        jsr print_char
        lda CURLIN + 1
        ldx CURLIN
        jsr f_print_word
        jsr print_space
untraced:
        jsr CHRGET
        .assert * = EXECUTE, error, "the statement loop has moved"
        jsr obey
        .assert * = OBEYED, error, "the statement loop has moved"
        jmp run_on

; Obey the statement at TXTPTR. In: CHRGOT's A and flags.
        at OBEY
obey:   beq @empty
        tay
        bpl @assignment
        asl a
        bmi @no_statement
        tay
        lda STATEMENTS + 1,y
        pha
        lda STATEMENTS,y
        pha
        jmp CHRGET
@assignment:
        jmp let_statement
@no_statement:
        jmp syntax_error
@empty: rts

        section basic

; RUN [line]
        entry DO_RUN
run_statement:
        bne run_from_line
        entry RUNPROG
run_program:
        jsr rewind_and_clear
        dec CURLIN + 1          ; no longer DIRECT_MODE, though there is no line yet
        jmp run_on
run_from_line:
        dec CURLIN + 1
        jsr clear_variables
        entry RUNLINE
run_line:
        jsr CHRGOT
        jsr goto_statement
        jmp run_on

; Stop if Ctrl-C was pressed. Keeps X and Y.
        entry ISCNTC
stop_if_interrupted:
        lda KBD
        cmp #ASCII_BREAK | $80
        bne not_stopped
        jmp TAKEBRK

        at TAKEBRK
        jsr read_key
        at BREAKNOW
        ldx #ERR_BREAK
        section basic

; Hand error X to ONERR if that is in force, or else STOP.
        entry BREAKERR
        bit ERRFLG
        bpl break
        jmp trap

; STOP
stop_statement:
        bne not_stopped
break:  jsr far_note_stop
        ldx REMSTK
        txs
        jmp_with announce_and_prompt, TXT_BREAK

        at DO_STOP
        beq DO_END + 3
        entry DO_END + 3, break
        section basic

; END
        entry DO_END
        bne not_stopped
        jsr far_note_stop
        pla
        pla
        jmp prompt
not_stopped:
        rts

; CONT: TXTPTR and CURLIN = where the program stopped, or CAN'T CONTINUE.
        far_entry CONTINUE, go_back
go_back:
        ldx #ERR_CANT_CONTINUE
        lda OLDTEXT + 1
        bne @resume
        jmp ERROR
@resume:
        sta TXTPTR + 1
        lda OLDTEXT
        sta TXTPTR
        lda OLDLIN
        sta CURLIN
        ldy OLDLIN + 1
        sty CURLIN + 1
        rts

; Remember for CONT where a program has got to.
note_stop:
        ldx CURLIN + 1
        cpx #DIRECT_MODE
        beq @done
        stx OLDLIN + 1
        lda CURLIN
        sta OLDLIN
        lda TXTPTR
        sta OLDTEXT
        lda TXTPTR + 1
        sta OLDTEXT + 1
@done:  far_rts

; TRACE   NOTRACE
        at DO_TRACE
trace_statement:
        sec
        .byte BCC_OPCODE
        at DO_NOTRACE
notrace_statement:
        clc
        ror TRCFLG
        rts

        section basic

; ILLEGAL DIRECT unless a program is running. Keeps A and Y.
        entry ERRDIR
need_program:
        ldx CURLIN + 1
        inx
        beq @direct
        rts
@direct:
        ldx #ERR_ILLEGAL_DIRECT
        jmp raise
