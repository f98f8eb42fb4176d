; The operands of an expression: numbers, strings, variables, brackets, functions,
; and a sign or NOT before any of them, which binds more tightly even than "^".

        section basic

; FAC = the operand after, or at, TXTPTR. Out: VALTYP = its type.
next_operand:
        jsr CHRGET
operand:
        tsx
        cpx #STACK_FLOOR
        bcc @too_deep
        ldy #0
        sty VALTYP
        lda (TXTPTR),y
        cmp #'9' + 1
        bcs @word
        cmp #'0'
        bcc @mark
        jmp number_in_text
@word:  tax
        bmi @token
        jmp variable_value

@mark:  cmp #'('
        beq @bracket
        cmp #ASCII_QUOTE
        beq @string
        cmp #'.'
        beq @fraction
        cmp #' '
        beq next_operand
@syntax:
        jmp syntax_error
@bracket:
        jmp evaluate_bracketed
@string:
        jmp string_in_text
@fraction:
        jmp f_parse
@too_deep:
        jmp MEMERR

@token: cmp #T_SGN
        bcs @function
        cmp #T_MINUS
        beq @minus
        cmp #T_PLUS
        beq next_operand
        cmp #T_NOT
        beq @not
        cmp #T_FN
        bne @syntax
        jmp call_user_function
@function:
        cmp #T_MID + 1
        bcs @syntax
        jmp call_function

@minus: jsr next_operand
        jsr need_number
        jmp f_change_sign

; NOT A$ = "Y" is a common slip. Applesoft then compares a string that sorts below any word.
@not:   jsr next_operand
        bit VALTYP
        bpl negate_truth
        jsr CHRGOT
        cmp #T_PLUS
        bcc @mismatch
        jsr release_value
        lda #<one_space
        sta FACDESC
        lda #>one_space
        sta FACDESC + 1
        rts
@mismatch:
        jmp type_mismatch

        table
one_space:
        .byte 1
        .word TXT_IN

        entry NOTFAC
negate_truth:
        lda FAC
        bne @false
        jmp load_true
@false: jmp load_false

; FAC = the built-in function whose token, A, is at TXTPTR. In: carry clear.
call_function:
        sbc #T_SGN - 1
        pha
        tax
        jsr CHRGET
        lda ARGUMENT_KINDS,x
        bmi @call
        pha
        jsr evaluate_bracketed
        pla
        bne @call
        jsr need_number
@call:  pla
        asl a
        tax
        lda FUNCTIONS,x
        sta JUMPER
        lda FUNCTIONS + 1,x
        sta JUMPER + 1
        jmp (JUMPER)

; FAC = the variable whose first letter, A, is at TXTPTR.
; A simple variable that does not exist is zero or empty, and is not made.
        entry VARVALUE
        jsr CHRGOT
variable_value:
        jsr read_name
        cmp #'('
        beq @element
        jsr find_simple
        bcc @load
        lda #<CON_ZERO
        ldy #>CON_ZERO
        bcs @load
@element:
        jsr find_element
@load:  ldx VARNAM + 1
        bmi @not_real
        jmp f_load
@not_real:
        sta FACDESC
        sty FACDESC + 1
        ldx VALTYP
        beq integer_value
        inx
        rts

; FAC = the integer at FACDESC.
        entry INTVALUE
integer_value:
        ldy #1
        lda (FACDESC),y
        tay
        ldx #0
        lda (FACDESC,x)
        jmp from_integer

; FAC = the number whose first digit, A, is at TXTPTR. Most are short and whole.
number_in_text:
        jsr scan_digits
        bcc @general
        cmp #'.'
        beq @general
        cmp #'E'
        beq @general
        jsr advance
        ldy DEST
        lda DEST + 1
        jmp from_word
@general:
        jsr CHRGOT
        jmp f_parse

; FAC = the string that starts at TXTPTR + carry and runs to a quote or the line's end.
read_string:
        ldy TXTPTR + 1
        lda #0
        adc TXTPTR
        bcc @start
        iny
@start: jsr quoted_string

; TXTPTR = STRNG2.
        entry PASSSTR
go_past_string:
        ldx STRNG2
        stx TXTPTR
        ldy STRNG2 + 1
        sty TXTPTR + 1
        rts

; read_string, then CHRGOT.
string_in_text:
        jsr read_string
        jmp CHRGOT
