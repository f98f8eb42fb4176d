; What each token and each error code stands for.

; `text`, with bit 7 set in its last character.
.macro marked text
        .repeat .strlen(text) - 1, i
        .byte .strat(text, i)
        .endrepeat
        .byte .strat(text, .strlen(text) - 1) | $80
.endmacro

.macro message code, text
        .assert * = MESSAGES + code, error, "an error's code is its message's offset"
        marked text
.endmacro

; How a function gets its argument.
TAKES_NUMBER = $00      ; in FAC
TAKES_ANY    = $40      ; in FAC, with its type unchecked
TAKES_OWN    = $80      ; it reads its arguments itself

.macro function token, routine, takes
        at FUNCTIONS + 2 * (token - T_SGN)
        .word routine
        at ARGUMENT_KINDS + token - T_SGN
        .byte takes
.endmacro

ARGUMENT_KINDS = FUNCTIONS + 2 * (T_MID + 1 - T_SGN)

; Each statement's address less 1, by token, for RTS to go to.
        at STATEMENTS
        .word DO_END - 1        ; programs know Applesoft by this first byte
        .word for_statement - 1
        .word next_statement - 1
        .word data_statement - 1
        .word input_statement - 1
        .word del_statement - 1
        .word dim_statement - 1
        .word read_statement - 1
        .word gr_statement - 1
        .word text_statement - 1
        .word pr_statement - 1
        .word in_statement - 1
        .word call_statement - 1
        .word plot_statement - 1
        .word hlin_statement - 1
        .word vlin_statement - 1
        .word HGR2 - 1
        .word HGR - 1
        .word hcolor_statement - 1
        .word hplot_statement - 1
        .word draw_statement - 1
        .word xdraw_statement - 1
        .word htab_statement - 1
        .word HOME - 1
        .word rot_statement - 1
        .word scale_statement - 1
        .word no_tape - 1               ; SHLOAD
        .word trace_statement - 1
        .word notrace_statement - 1
        .word normal_statement - 1
        .word inverse_statement - 1
        .word flash_statement - 1
        .word color_statement - 1
        .word pop_statement - 1
        .word vtab_statement - 1
        .word himem_statement - 1
        .word lomem_statement - 1
        .word onerr_statement - 1
        .word resume_statement - 1
        .word no_tape - 1               ; RECALL
        .word no_tape - 1               ; STORE
        .word speed_statement - 1
        .word let_statement - 1
        .word goto_statement - 1
        .word run_statement - 1
        .word if_statement - 1
        .word restore_statement - 1
        .word AMPERV - 1                ; &
        .word gosub_statement - 1
        .word return_statement - 1
        .word rem_statement - 1
        .word stop_statement - 1
        .word on_statement - 1
        .word wait_statement - 1
        .word no_tape - 1               ; LOAD
        .word no_tape - 1               ; SAVE
        .word def_statement - 1
        .word poke_statement - 1
        .word print_statement - 1
        .word DO_CONT - 1
        .word list_statement - 1
        .word clear_statement - 1
        .word get_statement - 1
        .word new_statement - 1

        function $D2, SGN,            TAKES_NUMBER
        function $D3, INT,            TAKES_NUMBER
        function $D4, ABS,            TAKES_NUMBER
        function $D5, usr_function,   TAKES_ANY
        function $D6, fre_function,   TAKES_ANY
        function $D7, scrn_function,  TAKES_OWN
        function $D8, pdl_function,   TAKES_NUMBER
        function $D9, pos_function,   TAKES_ANY
        function $DA, SQR,            TAKES_NUMBER
        function $DB, RND,            TAKES_NUMBER
        function $DC, LOG,            TAKES_NUMBER
        function $DD, EXP,            TAKES_NUMBER
        function $DE, COS,            TAKES_NUMBER
        function $DF, SIN,            TAKES_NUMBER
        function $E0, TAN,            TAKES_NUMBER
        function $E1, ATN,            TAKES_NUMBER
        function $E2, peek_function,  TAKES_NUMBER
        function $E3, len_function,   TAKES_ANY
        function $E4, str_function,   TAKES_NUMBER
        function $E5, val_function,   TAKES_ANY
        function $E6, asc_function,   TAKES_ANY
        function $E7, chr_function,   TAKES_NUMBER
        function $E8, left_function,  TAKES_OWN
        function $E9, right_function, TAKES_OWN
        function $EA, mid_function,   TAKES_OWN

; Programs read the keywords at KEYWORDS. The tokeniser and LIST have a table of their own, in
; which each keyword starts with the distance to the next.
.macro keyword text
.if is_counted
        .byte 1 + .strlen(text), text
.else
        marked text
.endif
.endmacro

        at KEYWORDS
is_counted .set 0
        .include "keywords.inc"

        section basic_far
        table
counted_keywords:
is_counted .set 1
        .include "keywords.inc"

        at MESSAGES
        message ERR_NEXT_WITHOUT_FOR,     "NEXT WITHOUT FOR"
        message ERR_SYNTAX,               "SYNTAX"
        message ERR_RETURN_WITHOUT_GOSUB, "RETURN WITHOUT GOSUB"
        message ERR_OUT_OF_DATA,          "OUT OF DATA"
        message ERR_ILLEGAL_QUANTITY,     "ILLEGAL QUANTITY"
        message ERR_OVERFLOW,             "OVERFLOW"
        message ERR_OUT_OF_MEMORY,        "OUT OF MEMORY"
        message ERR_UNDEFINED_STATEMENT,  "UNDEF'D STATEMENT"
        message ERR_BAD_SUBSCRIPT,        "BAD SUBSCRIPT"
        message ERR_REDIMENSIONED,        "REDIM'D ARRAY"
        message ERR_DIVISION_BY_ZERO,     "DIVISION BY ZERO"
        message ERR_ILLEGAL_DIRECT,       "ILLEGAL DIRECT"
        message ERR_TYPE_MISMATCH,        "TYPE MISMATCH"
        message ERR_STRING_TOO_LONG,      "STRING TOO LONG"
        message ERR_TOO_COMPLEX,          "FORMULA TOO COMPLEX"
        message ERR_CANT_CONTINUE,        "CAN'T CONTINUE"
        message ERR_UNDEFINED_FUNCTION,   "UNDEF'D FUNCTION"

        at TXT_ERROR
        .byte " ERROR", ASCII_BELL, 0
        at TXT_IN
        .byte " IN ", 0
        at TXT_BREAK
        .byte ASCII_RETURN, "BREAK", ASCII_BELL, 0
