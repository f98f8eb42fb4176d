; DEF FN, and calling such a function.
;
; A function is a simple variable whose five bytes are these:
FN_BODY      = 0        ; the address of its expression
FN_PARAMETER = 2        ; the address of its parameter's value; 0 until it is defined
FN_FIRST     = 4        ; the expression's first character

        section basic

; Read "FN name". Out: (Y,A) = the function's five bytes, made if need be.
find_function:
        lda #T_FN
        jsr expect
        jsr read_real_name
        lda VARNAM
        ora #$80
        sta VARNAM
        jmp find_or_make_simple

; read_name, for a name that must be neither an integer's nor a string's.
read_real_name:
        jsr read_name
        bit INTFLG
        bmi @integer
        jmp need_number
@integer:
        jmp syntax_error

        section basic_far

; DEF FN name(parameter) = expression
define_function:
        jsr1 find_function
        sta FNCNAM
        sty FNCNAM + 1
        jsr1 need_program
        jsr1 expect_open
        jsr1 read_real_name
        jsr1 find_or_make_simple
        jsr1 expect_close
        lda #T_EQUAL
        jsr1 expect
        ldy #FN_FIRST
        sta (FNCNAM),y
        lda VARPNT + 1
        dey
        sta (FNCNAM),y
        lda VARPNT
        dey
        sta (FNCNAM),y
        lda TXTPTR + 1
        dey
        sta (FNCNAM),y
        lda TXTPTR
        dey
        sta (FNCNAM),y
        jsr1 data_statement
        ldy #FN_FIRST
        lda (FNCNAM),y
        far_rts

        section basic

; FAC = FN name(argument). The parameter's own value waits on the stack meanwhile.
call_user_function:
        jsr find_function
        pha
        tya
        pha
        jsr evaluate_bracketed
        jsr need_number
        pla
        sta FNCNAM + 1
        pla
        sta FNCNAM
        ldy #FN_PARAMETER + 1
        lda (FNCNAM),y
        beq @undefined
        sta VARPNT + 1
        dey
        lda (FNCNAM),y
        sta VARPNT
        ldy #REAL_SIZE - 1
@save:  lda (VARPNT),y
        pha
        dey
        bpl @save
        ldy #FN_BODY + 1
@enter: ldx VARPNT,y
        txa
        pha
        ldx TXTPTR,y
        txa
        pha
        lda (FNCNAM),y
        tax
        stx TXTPTR,y
        dey
        bpl @enter
        ldx VARPNT
        ldy VARPNT + 1
        jsr f_store
        jsr evaluate_number
        jsr CHRGOT
        bne @syntax
        pla
        sta TXTPTR
        pla
        sta INDEX
        pla
        sta TXTPTR + 1
        pla
        sta INDEX + 1
        ldy #0
@restore:
        pla
        sta (INDEX),y
        iny
        cpy #REAL_SIZE
        bne @restore
        rts
@undefined:
        jmp no_function
@syntax:
        jmp syntax_error
