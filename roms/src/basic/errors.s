; Reporting errors, and trapping them: ONERR and RESUME.

        section basic

; Make `name` and `address` raise the error `code`.
.macro raises name, address, code
        entry address
name:   ldx #code
        jmp raise
.endmacro

        raises syntax_error,     SYNERR,  ERR_SYNTAX
        raises illegal_quantity, IQERR,   ERR_ILLEGAL_QUANTITY
        raises type_mismatch,    TYPERR,  ERR_TYPE_MISMATCH
        raises no_such_line,     UNDERR,  ERR_UNDEFINED_STATEMENT
        raises no_gosub,         RETERR,  ERR_RETURN_WITHOUT_GOSUB
        raises no_loop,          NEXTERR, ERR_NEXT_WITHOUT_FOR
        raises no_function,      FNERR,   ERR_UNDEFINED_FUNCTION
        raises bad_subscript,    SUBERR,  ERR_BAD_SUBSCRIPT
        raises out_of_data,      DATAERR, ERR_OUT_OF_DATA
        raises too_complex,      CPLXERR, ERR_TOO_COMPLEX
        raises too_long,         LONGERR, ERR_STRING_TOO_LONG

        entry BYTEERR,  illegal_quantity
        entry LORESERR, illegal_quantity
        entry HIRESERR, illegal_quantity

; LOAD, SAVE, STORE, RECALL and SHLOAD: there is no cassette port.
        entry DO_LOAD,   no_tape
        entry DO_SAVE,   no_tape
        entry DO_STORE,  no_tape
        entry DO_RECALL, no_tape
        entry DO_SHLOAD, no_tape
no_tape:
        ldx #ERR_NO_TAPE
        bit ERRFLG
        bmi trapped
        jsr_with print_text, no_tape_text
        jmp end_report

; Raise the error with code X.
        entry ERROR
raise:  bit ERRFLG
        bpl report
trapped:
        jmp trap
        entry SHOWERR
report: jsr print_return
        jsr OUTQST
        dex
@letter:
        inx
        lda MESSAGES,x
        jsr print_char
        lda MESSAGES,x
        bpl @letter
        entry SAYERROR
end_report:
        jsr empty_stack
        ldy #>TXT_ERROR
        lda #<TXT_ERROR

; Print the text at (Y,A), and the line's number if it has one; then the prompt.
        entry NOTICE
announce_and_prompt:
        jsr print_text
        ldx CURLIN + 1
        inx
        beq @prompt
        jsr f_print_in_line
@prompt:
        jmp prompt

        table
no_tape_text:
        .byte ASCII_RETURN, "?NO TAPE", 0

        section basic_far

; ONERR GOTO line. The rest of the line is not run.
set_handler:
        lda #T_GOTO
        jsr1 expect
        ldx #1
@byte:  lda TXTPTR,x
        sta ONERRPOS,x
        lda CURLIN,x
        sta ONERRLIN,x
        dex
        bpl @byte
        sec
        ror ERRFLG
        jmp1 rem_statement

; Go to the ONERR handler with error X.
;
; As in Applesoft, a statement that fails half way leaves something on the stack
; that hides the loops and subroutines beneath, until RESUME or ERRFIX drops it.
; Here that is always two zeros.
go_to_handler:
        stx ERRNUM
        ldx #1
@byte:  lda CURLIN,x
        sta ERRLIN,x
        lda OLDTEXT,x
        sta ERRPOS,x
        lda ONERRLIN,x
        sta CURLIN,x
        lda ONERRPOS,x
        sta TXTPTR,x
        dex
        bpl @byte
        tsx
        cpx REMSTK
        ldx REMSTK
        stx ERRSTK
        bcs @handler
        txs
        lda #0
        pha
        pha
@handler:
        jsr1 drop_temporaries
        jmp1 run_line

; RESUME: try the statement that failed again.
try_again:
        ldx #1
@byte:  lda ERRPOS,x
        sta TXTPTR,x
        lda ERRLIN,x
        sta CURLIN,x
        dex
        bpl @byte
        jmp1 unwind_error

        section basic

        entry ERRFIX
unwind_error:
        ldx ERRSTK
        txs
        jmp run_on
