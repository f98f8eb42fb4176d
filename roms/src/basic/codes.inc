; The numbers that stand for errors and for keywords.

; The codes of the errors
ERR_NEXT_WITHOUT_FOR     = 0
ERR_SYNTAX               = 16
ERR_RETURN_WITHOUT_GOSUB = 22
ERR_OUT_OF_DATA          = 42
ERR_ILLEGAL_QUANTITY     = 53
ERR_OVERFLOW             = 69
ERR_OUT_OF_MEMORY        = 77
ERR_UNDEFINED_STATEMENT  = 90
ERR_BAD_SUBSCRIPT        = 107
ERR_REDIMENSIONED        = 120
ERR_DIVISION_BY_ZERO     = 133
ERR_ILLEGAL_DIRECT       = 149
ERR_TYPE_MISMATCH        = 163
ERR_STRING_TOO_LONG      = 176
ERR_TOO_COMPLEX          = 191
ERR_CANT_CONTINUE        = 210
ERR_UNDEFINED_FUNCTION   = 224
ERR_NO_TAPE              = 240
ERR_REENTER              = 254
ERR_BREAK                = 255

; The tokens that the interpreter looks for
T_END    = $80      ; the first
T_FOR    = $81
T_DATA   = $83
T_POP    = $A1
T_GOTO   = $AB
T_GOSUB  = $B0
T_REM    = $B2
T_PRINT  = $BA
T_TAB    = $C0      ; the first that is no statement
T_TO     = $C1
T_FN     = $C2
T_SPC    = $C3
T_THEN   = $C4
T_AT     = $C5
T_NOT    = $C6
T_STEP   = $C7
T_PLUS   = $C8      ; + - * / ^ AND OR
T_MINUS  = $C9
T_GREATER = $CF
T_EQUAL  = $D0
T_LESS   = $D1
T_SGN    = $D2      ; the first function
T_LEFT   = $E8      ; LEFT$, RIGHT$ and MID$ are the last
T_MID    = $EA
